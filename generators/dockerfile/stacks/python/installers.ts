import path from 'node:path';
import type { Table } from '../../../core/files/data.ts';
import { dataAt, listAt, tableAt, textAt, textsAt } from '../../../core/files/data.ts';
import type { Workspace } from '../../../core/files/workspace.ts';
import type { Detection } from '../../../core/questions/question.ts';
import { UsageError } from '../../../text/errors.ts';
import { compareVersions } from '../../base-images.ts';
import { isInside } from '../../project/folders.ts';
import { quote } from '../../quote.ts';
import type { StackScope } from '../../stack.ts';
import { backendFolder, backendOf, isBuiltByUv } from './backend.ts';
import { type Package, type PythonProject, readProject } from './project.ts';
import { type Requirement, readRequirements } from './requirements.ts';

export const pipCache = '/root/.cache/pip';
const lastPoetry: Readonly<Record<string, string>> = { '3.7': '1.5', '3.8': '1.8' };

/** How one tool fills the virtual environment. */
export interface Installer {
  /** The requirement that provides the tool. It is installed outside the environment, and so does not ship. */
  readonly provision?: string;
  readonly cache: string;
  readonly env: Readonly<Record<string, string>>;
  /** Whether the tool makes the environment itself. */
  readonly makesEnvironment?: boolean;
  /** What `install` reads. */
  readonly inputs: readonly string[];
  /** Installs the dependencies, before the sources are there. */
  readonly install: readonly string[];
  /** Installs the project itself. */
  readonly finish: readonly string[];
  /** Installs one more requirement. */
  readonly add: string;
  /** Whether `finish` can only link to the sources, so that they must ship. */
  readonly links?: boolean;
  /** What would lock the versions, if nothing does. */
  readonly lockWith?: string | undefined;
}

interface Situation extends PythonProject {
  readonly workspace: Workspace;
  readonly target: Package;
  readonly version: string;
  /** The sources ship, so the environment links to them rather than holding a second copy. */
  readonly editable: boolean;
  /** What the image needs, and the project does not require. */
  readonly added: readonly string[];
}

export async function detectInstaller({ workspace }: StackScope): Promise<Detection> {
  const locks = ['uv', 'poetry'].filter((tool) => workspace.isFile(`${tool}.lock`));
  if (locks.length > 1) return { candidates: locks, reason: 'this folder has uv.lock and poetry.lock' };
  if (locks[0]) return { value: locks[0], source: `${locks[0]}.lock` };
  const source = readRequirements(workspace)?.files[0];
  if (source) return { value: 'pip', source };
  const { manifest } = (await readProject(workspace)).root;
  const tool = ['poetry', 'uv'].find((name) => dataAt(manifest, 'tool', name));
  return tool ? { value: tool, source: `pyproject.toml: tool.${tool}` } : undefined;
}

/** Dependencies on the project's own folders. */
function localPaths(member: Package, table: Table): string[] {
  return Object.entries(table).flatMap(([name, spec]) => {
    const place = textAt(spec, 'path');
    const folder = place && path.posix.join(member.folder, place);
    if (!folder || isInside(folder)) return folder ?? [];
    throw new UsageError(`${member.file} takes ${name} from outside this folder, where a build cannot see; move it in`);
  });
}

function fetching(command: string, backend: readonly string[]): string[] {
  return backend.length > 0 ? [`${command} ${backendFolder} ${backend.map(quote.word).join(' ')}`] : [];
}

function uv({ workspace, root, members, target, editable, added }: Situation): Installer {
  const isLocked = workspace.isFile('uv.lock');
  const sources = (member: Package): Table => tableAt(member.manifest, 'tool', 'uv', 'sources');
  const all = [root, ...members];
  if (members.length === 0 && Object.values(sources(root)).some((source) => dataAt(source, 'workspace'))) {
    throw new UsageError('pyproject.toml is that of a uv workspace member; run this at its root, with --module');
  }
  const hasLocal = all.flatMap((member) => localPaths(member, sources(member))).length > 0;
  const groups = dataAt(root.manifest, 'tool', 'uv', 'default-groups') ? '--no-default-groups' : '--no-dev';
  const options = `${groups}${target === root ? '' : ` --package ${quote.word(target.name ?? '')}`}`;
  // An exact one would remove what was added.
  const sync = `uv sync${isLocked ? ' --locked' : ''}${added.length > 0 ? ' --inexact' : ''} ${options}`;
  const skipped = hasLocal ? 'local' : members.length > 0 ? 'workspace' : 'project';
  const required = textAt(root.manifest, 'tool', 'uv', 'required-version')?.replace(/^\d/, '==$&');
  // --locked would check the lockfile against members and versions that only the sources show. The second step does.
  const first = `uv sync${isLocked ? ' --frozen' : ''} ${options} --no-install-${skipped}`;
  const standsAlone = isLocked || !(hasLocal || members.length > 0 || dataAt(root.manifest, 'project', 'dynamic'));
  const add = 'uv pip install --python /opt/venv';
  // uv sync installs no console script for a project that names no build system.
  const scripts =
    editable || target.isPackage ? [] : [`${add} --no-deps ${quote.word(path.posix.join('/app', target.folder))}`];
  const built = all.filter((member) => member.isPackage && !isBuiltByUv(member));
  const backend = standsAlone ? backendOf(workspace, built) : [];
  const exposed = built.map(({ name = '' }) => ` \\\n      --no-build-isolation-package ${quote.word(name)}`).join('');
  const last = editable ? sync : `${sync} --no-editable`;
  return {
    provision: `uv${required?.replaceAll(' ', '') ?? '==0.13.*'}`,
    cache: '/root/.cache/uv',
    env: {
      UV_COMPILE_BYTECODE: '1',
      UV_LINK_MODE: 'copy',
      UV_PROJECT_ENVIRONMENT: '/opt/venv',
      UV_PYTHON: '/usr/local/bin/python',
    },
    makesEnvironment: true,
    inputs: standsAlone ? ['pyproject.toml', 'uv.lock', 'uv.toml'].filter((file) => workspace.isFile(file)) : [],
    install: standsAlone ? [first, ...fetching('uv pip install --target', backend)] : [],
    finish: [backend.length > 0 ? `PYTHONPATH=${backendFolder} ${last}${exposed}` : last, ...scripts],
    add,
    lockWith: isLocked ? undefined : 'uv lock',
  };
}

function poetry({ workspace, root, version }: Situation): Installer {
  const isLocked = workspace.isFile('poetry.lock');
  const hasLocal = localPaths(root, tableAt(root.manifest, 'tool', 'poetry', 'dependencies')).length > 0;
  const install = 'poetry install --only main';
  const importName = root.name?.toLowerCase().replace(/[-.]/g, '_');
  const hasCode =
    listAt(root.manifest, 'tool', 'poetry', 'packages').length > 0 ||
    ['.', 'src'].some((folder) => ['', '.py'].some((ending) => workspace.exists(`${folder}/${importName}${ending}`)));
  // Many applications never say package-mode = false, though they have no package that Poetry could install.
  const installsRoot = root.scripts.length > 0 || (hasCode && root.isPackage);
  return {
    provision: `poetry==${lastPoetry[version.split('.', 2).join('.')] ?? 2}.*`,
    cache: '/root/.cache/pypoetry',
    env: { VIRTUAL_ENV: '/opt/venv' },
    inputs: ['pyproject.toml', ...(isLocked ? ['poetry.lock'] : [])],
    install: hasLocal && !isLocked ? [] : [`${install} --no-root${hasLocal ? ' --no-directory' : ''} --compile`],
    finish: installsRoot ? [install] : hasLocal ? [`${install} --no-root`] : [],
    add: 'pip install --no-cache-dir',
    links: true,
    lockWith: isLocked ? undefined : 'poetry lock',
  };
}

function requiresOnly({ manifest, requirements }: Package, listed: readonly Requirement[]): boolean {
  const isListed = ({ name, extras }: Requirement): boolean =>
    listed.some((other) => other.name === name && extras.every((extra) => other.extras.includes(extra)));
  return !textsAt(manifest, 'project', 'dynamic').includes('dependencies') && requirements.every(isListed);
}

function pip({ workspace, root, version, editable }: Situation): Installer {
  const common = { cache: pipCache, env: {}, add: 'pip install' };
  const file = readRequirements(workspace);
  const installsRoot = root.scripts.length > 0 || (root.isPackage && workspace.isFolder('src'));
  const project = editable ? '--editable .' : '.';
  const installRoot = `pip install ${project}`;
  const finish = installsRoot ? [installRoot] : [];
  const backend = installsRoot ? backendOf(workspace, [root]) : [];
  /** Follows an `install` that brings all that the project requires. */
  const withBackend = (install: readonly string[]): Pick<Installer, 'install' | 'finish'> => ({
    install: [...install, ...fetching('pip wheel --wheel-dir', backend)],
    finish: backend.length > 0 ? [`pip install --no-deps --no-index --find-links ${backendFolder} ${project}`] : finish,
  });
  if (file) {
    const install = `pip install --requirement ${quote.word(file.files[0] ?? '')}`;
    const lockWith = file.requirements.every(({ pinned, fromGit }) => pinned || fromGit) ? undefined : 'pip-compile';
    if (file.needsSources) return { ...common, inputs: [], install: [], finish: [install], links: true, lockWith };
    const steps = requiresOnly(root, file.requirements) ? withBackend([install]) : { install: [install], finish };
    return { ...common, inputs: file.files, ...steps, lockWith };
  }
  const listed = 'pip install --requirement /tmp/requirements.txt';
  if (workspace.isFile('Pipfile')) {
    const isLocked = workspace.isFile('Pipfile.lock');
    const install = [...(isLocked ? [] : ['pipenv lock']), 'pipenv requirements > /tmp/requirements.txt', listed];
    const inputs = isLocked ? ['Pipfile', 'Pipfile.lock'] : ['Pipfile'];
    return {
      ...common,
      provision: 'pipenv>=2023',
      inputs,
      install,
      finish,
      lockWith: isLocked ? undefined : 'pipenv lock',
    };
  }
  const lockWith = root.requirements.length > 0 ? 'uv lock' : undefined;
  if (textsAt(root.manifest, 'project', 'dependencies').length > 0 && compareVersions(version, '3.11') >= 0) {
    const print = `import tomllib; print(*tomllib.load(open("pyproject.toml", "rb"))["project"]["dependencies"], sep="\\n")`;
    const install = [`python -c '${print}' \\\n        > /tmp/requirements.txt`, listed];
    return { ...common, inputs: ['pyproject.toml'], ...withBackend(install), lockWith };
  }
  if (installsRoot && requiresOnly(root, [])) return { ...common, inputs: [], ...withBackend([]) };
  const hasWork = installsRoot || root.isPackage || root.requirements.length > 0;
  return { ...common, inputs: [], install: [], finish: hasWork ? [installRoot] : [], lockWith };
}

export function installerOf(tool: string | undefined, situation: Situation): Installer {
  if (tool !== 'pip' && !situation.workspace.isFile('pyproject.toml')) {
    throw new UsageError(`--tool: ${tool} needs a pyproject.toml, and this folder has none; use pip`);
  }
  const installer = (tool === 'uv' ? uv : tool === 'poetry' ? poetry : pip)(situation);
  const { install, finish, add } = installer;
  const { added } = situation;
  const adding = (lines: readonly string[]): string[] =>
    lines.length > 0 ? [`${add} ${lines.map(quote.word).join(' ')}`] : [];
  if (install.length === 0) return { ...installer, finish: [...finish, ...adding(added)] };
  // uv and Poetry go back to the versions that they chose at first.
  const undone = tool !== 'pip' && finish.length > 0 ? added.filter((line) => /^[\w-]+</.test(line)) : [];
  return { ...installer, install: [...install, ...adding(added)], finish: [...finish, ...adding(undone)] };
}
