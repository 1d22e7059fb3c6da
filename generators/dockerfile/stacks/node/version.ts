import { textAt } from '../../../core/files/data.ts';
import type { Sourced } from '../../../core/files/sourced.ts';
import type { Detection } from '../../../core/questions/question.ts';
import { quoted } from '../../../text/phrases.ts';
import { baseImageTable, newestOf, versionInImage, versionLines } from '../../base-images.ts';
import { pinnedVersion } from '../../project/version-files.ts';
import type { StackScope } from '../../stack.ts';
import { type Package, readProject, shippedPackage } from './project.ts';

const usual = baseImageTable.node.usual ?? '';
/** Of the long-term lines: 4, 6, 8 and so on. */
const codeNames = [
  'argon',
  'boron',
  'carbon',
  'dubnium',
  'erbium',
  'fermium',
  'gallium',
  'hydrogen',
  'iron',
  'jod',
  'krypton',
];

/** Long-term lines come first, from the usual one down. */
async function tagInRange(range: string): Promise<string | undefined> {
  if (Number(/^>= ?(\d+)[\d.]*$/.exec(range)?.[1]) <= Number(usual)) return usual;
  const { default: semver } = await import('semver');
  const lowest = semver.validRange(range) && semver.minVersion(range);
  if (!lowest) return undefined;
  const rank = (line: number): number => (line % 2) * 1000 + (line > Number(usual) ? line : -line);
  const lines = versionLines('node').sort((a, b) => rank(Number(a)) - rank(Number(b)));
  const tags = [...lines, `${lowest.major}`, `${lowest.major}.${lowest.minor}`, lowest.version];
  return tags.find((tag) => semver.satisfies(newestOf(tag), range));
}

async function tagFor(written: string): Promise<string | undefined> {
  const text = written.toLowerCase();
  const named = codeNames.indexOf(text.replace(/^lts[/-]/, ''));
  if (named >= 0) return String(4 + 2 * named);
  if (/^(lts([/-]\*|\/latest)?|system|default)$/.test(text)) return usual;
  if (/^(node|stable|latest|current)$/.test(text)) return versionLines('node').at(-1);
  return /^v?(\d+(\.\d+){0,2})$/.exec(text)?.[1] ?? tagInRange(text);
}

async function declaredVersion(scope: StackScope): Promise<Sourced | undefined> {
  const places = [
    ['volta', 'node'],
    ['engines', 'node'],
    ['devEngines', 'runtime', 'version'],
  ];
  return [await shippedPackage(scope), (await readProject(scope.workspace)).root].flatMap(({ manifest, file }) =>
    places.flatMap((keys) => {
      const value = textAt(manifest, ...keys);
      return value ? [{ value, source: `${file}: ${keys.join('.')}` }] : [];
    }),
  )[0];
}

/** Whether `engines.node` rules out the Node that the image has. */
export async function breaksEngines({ answers }: StackScope, packages: readonly Package[]): Promise<boolean> {
  const ranges = packages.flatMap(({ manifest }) => textAt(manifest, 'engines', 'node') ?? []);
  if (ranges.length === 0) return false;
  const { default: semver } = await import('semver');
  const version = newestOf(versionInImage('node', answers.runtimeVersion ?? usual));
  return ranges.some((range) => !semver.satisfies(version, range));
}

export async function detectNodeVersion(scope: StackScope): Promise<Detection> {
  const pin =
    (await pinnedVersion(scope.workspace, ['node', 'nodejs'], ['.nvmrc', '.node-version'])) ??
    (await declaredVersion(scope));
  if (!pin) return undefined;
  const value = await tagFor(pin.value);
  if (value) return { value, source: pin.source };
  return { candidates: [], reason: `${pin.source} has ${quoted(pin.value)}, which is no version of Node` };
}
