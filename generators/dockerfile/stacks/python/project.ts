import path from 'node:path';
import { type Data, dataAt, isTable, tableAt, textAt, textsAt } from '../../../core/files/data.ts';
import { readToml } from '../../../core/files/formats.ts';
import type { Sourced } from '../../../core/files/sourced.ts';
import type { Workspace } from '../../../core/files/workspace.ts';
import { tidyPath } from '../../project/folders.ts';
import { memberFolders, unknownMember } from '../../project/members.ts';
import type { StackScope } from '../../stack.ts';
import { endsOf, normalName, parseRequirement, type Requirement } from './requirements.ts';

export interface Package {
  readonly folder: string;
  readonly name: string | undefined;
  /** The file that describes it. */
  readonly file: string;
  /** What its pyproject.toml holds. */
  readonly manifest: Data;
  readonly requirements: readonly Requirement[];
  /** The names of its console scripts. */
  readonly scripts: readonly string[];
  /** Those of them that call what an earlier one calls. */
  readonly aliases: readonly string[];
  /** The module in which each of them starts, by its name. */
  readonly scriptModules: Readonly<Record<string, string>>;
  readonly pythonRange: Sourced | undefined;
  /** Whether it is itself installed, rather than only run from its folder. */
  readonly isPackage: boolean;
}

export interface PythonProject {
  readonly root: Package;
  /** The members of a uv workspace, without the root. */
  readonly members: readonly Package[];
}

function poetryRequirements(manifest: Data): Requirement[] {
  return Object.entries(tableAt(manifest, 'tool', 'poetry', 'dependencies'))
    .filter(([name, spec]) => name !== 'python' && dataAt(spec, 'optional') !== true)
    .map(([name, spec]) => ({
      name: normalName(name),
      extras: textsAt(spec, 'extras'),
      pinned: /^=*(\d[\d.]*)$/.exec(textAt(spec) ?? '')?.[1],
      ...endsOf(textAt(spec) ?? textAt(spec, 'version') ?? ''),
      fromGit: false,
    }));
}

/** A setting of setuptools. setup.py is a program, so only a plain list or string in it can be read. */
function setupValues(workspace: Workspace, key: string): { values: string[]; source: string } | undefined {
  const ini = new RegExp(`^${key} *=(.*(?:\\n(?:[ \\t].*)?$)*)`, 'm').exec(workspace.readText('setup.cfg') ?? '');
  const lines = ini?.[1]?.split('\n').flatMap((line) => line.replace(/#.*/, '').trim() || []);
  if (lines) return { values: lines, source: `setup.cfg: ${key}` };
  const string = `(?:'[^'\\n]*'|"[^"\\n]*")`;
  const pattern = new RegExp(`\\b${key}['"]? *[=:] *(${string}|\\[(?:${string}|#.*\\n|[\\s,])*\\])`);
  const code = pattern.exec(workspace.readText('setup.py') ?? '')?.[1];
  const values = code?.match(new RegExp(string, 'g'))?.map((text) => text.slice(1, -1));
  return values && { values, source: `setup.py: ${key}` };
}

function scriptsOf(entries: readonly (readonly unknown[])[]): Pick<Package, 'scripts' | 'aliases' | 'scriptModules'> {
  const repeats = entries.filter(([, call], index) => entries.findIndex(([, other]) => other === call) < index);
  return {
    scripts: entries.map(([name]) => String(name)),
    aliases: repeats.map(([name]) => String(name)),
    scriptModules: Object.fromEntries(entries.map(([name, call]) => [name, String(call).replace(/:.*/, '')])),
  };
}

function withSetuptools(workspace: Workspace, member: Package): Package {
  const isLegacy = workspace.isFile('setup.py') || /^\[metadata]/m.test(workspace.readText('setup.cfg') ?? '');
  if (!isLegacy || member.name) return member;
  const range = setupValues(workspace, 'python_requires');
  const scripts = setupValues(workspace, 'console_scripts');
  return {
    ...member,
    file: scripts?.source.replace(/:.*/, '') ?? (workspace.isFile('setup.py') ? 'setup.py' : 'setup.cfg'),
    name: setupValues(workspace, 'name')?.values[0],
    requirements: setupValues(workspace, 'install_requires')?.values.flatMap(parseRequirement) ?? [],
    ...scriptsOf(scripts?.values.map((entry) => entry.split(/\s*=\s*/)) ?? []),
    pythonRange: range && { value: range.values.join(','), source: range.source },
    isPackage: true,
  };
}

async function readPackage(workspace: Workspace, folder: string): Promise<Package> {
  const file = path.posix.join(folder, 'pyproject.toml');
  const manifest = await readToml(workspace, file);
  const poetry = tableAt(manifest, 'tool', 'poetry');
  const name = textAt(manifest, 'project', 'name') ?? textAt(poetry, 'name');
  const ranges = [
    { value: textAt(poetry, 'dependencies', 'python'), source: `${file}: tool.poetry.dependencies.python` },
    { value: textAt(manifest, 'project', 'requires-python'), source: `${file}: requires-python` },
  ];
  const mode = dataAt(manifest, 'tool', 'uv', 'package') ?? poetry['package-mode'];
  return {
    folder,
    file,
    manifest,
    name,
    requirements: [
      ...textsAt(manifest, 'project', 'dependencies').flatMap(parseRequirement),
      ...poetryRequirements(manifest),
    ],
    ...scriptsOf(Object.entries({ ...tableAt(manifest, 'project', 'scripts'), ...tableAt(poetry, 'scripts') })),
    pythonRange: ranges.find((range): range is Sourced => range.value !== undefined),
    isPackage: name !== undefined && mode !== false && (mode === true || isTable(dataAt(manifest, 'build-system'))),
  };
}

export function readProject(workspace: Workspace): Promise<PythonProject> {
  return workspace.memo('python project', async () => {
    const root = withSetuptools(workspace, await readPackage(workspace, '.'));
    const settings = tableAt(root.manifest, 'tool', 'uv', 'workspace');
    const patterns = [...textsAt(settings, 'members'), ...textsAt(settings, 'exclude').map((text) => `!${text}`)];
    const folders = await memberFolders(workspace, patterns, 'pyproject.toml');
    return { root, members: await Promise.all(folders.map((folder) => readPackage(workspace, folder))) };
  });
}

/** The package to ship. `--module` is a member's name or folder, or a console script. */
export async function shippedPackage({ workspace, answers: { module } }: StackScope): Promise<Package> {
  const { root, members } = await readProject(workspace);
  if (module === undefined) return root;
  const all = [root, ...members];
  const folder = tidyPath(module);
  const found =
    all.find((member) => normalName(member.name ?? '') === normalName(module) || member.folder === folder) ??
    all.find(({ scripts }) => scripts.includes(module));
  if (found) return found;
  const names = [...new Set([...members.flatMap(({ name }) => name ?? []), ...root.scripts])];
  throw unknownMember(module, names);
}
