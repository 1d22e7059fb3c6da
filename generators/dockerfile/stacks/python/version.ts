import { textAt } from '../../../core/files/data.ts';
import { readToml } from '../../../core/files/formats.ts';
import type { Sourced } from '../../../core/files/sourced.ts';
import type { Detection } from '../../../core/questions/question.ts';
import { quoted } from '../../../text/phrases.ts';
import { baseImageTable, newestOf, versionLines } from '../../base-images.ts';
import { pinnedVersion } from '../../project/version-files.ts';
import type { StackScope } from '../../stack.ts';
import { dependenciesOf } from './dependencies.ts';
import { misfit } from './native.ts';
import { readProject, shippedPackage } from './project.ts';

const usual = baseImageTable.python.usual ?? '';

/** Poetry's own spellings in PEP 440's terms: `^3.10`, `~3.11`, `3.12.*`, and spaces for commas. */
function standardRange(range: string): string {
  return (range.match(/[<>=!~^]*\s*[\d*][\w.*]*/g) ?? [range])
    .map((clause) =>
      clause
        .replace(/\s/g, '')
        .replace(/^\*$/, '>=3')
        .replace(/^\^(.*)/, '>=$1,<4')
        .replace(/^~(\d+\.\d+)(.*)/, '>=$1$2,==$1.*')
        .replace(/^(==)?(\d+\.\d+)$/, '==$2.*')
        .replace(/^\d/, '==$&'),
    )
    .join(',');
}

/** The tags that satisfy every range: the usual line first, then older ones, then newer. */
async function tagsIn(ranges: readonly string[]): Promise<string[]> {
  const lines = versionLines('python');
  const place = lines.indexOf(usual) + 1;
  const preferred = [...lines.slice(0, place).reverse(), ...lines.slice(place)];
  const { default: pep440 } = await import('@renovatebot/pep440');
  const allows = (range: string, version: string): boolean =>
    range.split(/\|\|?/).some((choice) => pep440.satisfies(version, standardRange(choice)));
  const fits = (tag: string): boolean => ranges.every((range) => allows(range, newestOf(tag)));
  const named = ranges.flatMap((range) => range.match(/3\.\d+(\.\d+)?/g) ?? []);
  return preferred.some(fits) ? preferred.filter(fits) : named.filter(fits);
}

async function pinOf({ workspace }: StackScope): Promise<Sourced | undefined> {
  const pipenv = textAt(await readToml(workspace, 'Pipfile'), 'requires', 'python_version');
  const pin = await pinnedVersion(workspace, ['python'], ['.python-version', 'runtime.txt']);
  // The name of a virtual environment, or "system", is no version.
  const value = /^(?:c?python[-@]?)?([23]\.\d+(?:\.\d+)?)/.exec(pin?.value ?? pipenv ?? '')?.[1];
  return value ? { value, source: pin?.source ?? 'Pipfile: python_version' } : undefined;
}

export async function detectPythonVersion(scope: StackScope): Promise<Detection> {
  const { workspace, answers } = scope;
  const pin = await pinOf(scope);
  if (pin) return pin;
  const target = await shippedPackage(scope);
  const { root, members } = await readProject(workspace);
  const ranges = [target, root, ...members].flatMap(({ pythonRange }) => pythonRange ?? []);
  const [range] = ranges;
  const tags = await tagsIn(ranges.map(({ value }) => value));
  const [first = usual] = tags;
  if (range && tags.length === 0) {
    return { candidates: [], reason: `no Python with an image satisfies ${quoted(range.value)} in ${range.source}` };
  }
  // An old release of a compiled package has no wheel for a newer Python, and often does not compile for it either.
  const dependencies = [...(await dependenciesOf(workspace, answers.tool, target)).values()];
  const lacking = (tag: string): typeof dependencies => dependencies.filter((item) => misfit(item, tag));
  const fewest = Math.min(...tags.map((tag) => lacking(tag).length));
  const value = tags.find((tag) => lacking(tag).length === fewest) ?? first;
  const cause = lacking(first).find((dependency) => !misfit(dependency, value));
  if (cause) return { value, source: misfit(cause, first) ?? cause.name };
  return range && { value, source: range.source };
}
