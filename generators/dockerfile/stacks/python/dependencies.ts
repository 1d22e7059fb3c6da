import { type Data, dataAt, listAt, tableAt, textAt, textsAt } from '../../../core/files/data.ts';
import { readJson, readToml } from '../../../core/files/formats.ts';
import type { Workspace } from '../../../core/files/workspace.ts';
import { compareVersions } from '../../base-images.ts';
import type { Package } from './project.ts';
import { normalName, parseRequirement, type Requirement, readRequirements } from './requirements.ts';

/** A package that production installs. */
export interface Dependency extends Requirement {
  /** The file names of its wheels, where a lockfile lists them. */
  readonly wheels?: readonly string[];
}

export type Dependencies = ReadonlyMap<string, Dependency>;

/** What a package or its extra brings that matters here, for when no lockfile says. */
const extrasBring: Readonly<Record<string, string>> = {
  'fastapi[standard]': 'uvicorn',
  'fastapi[standard-no-fastapi-cloud-cli]': 'uvicorn',
  'fastapi[all]': 'uvicorn',
  'litestar[standard]': 'uvicorn',
  'python-fasthtml[]': 'uvicorn',
  'channels[daphne]': 'daphne',
  'psycopg[binary]': 'psycopg-binary',
  'psycopg[c]': 'psycopg-c',
};

function uvEdges(entry: Data, extras: readonly string[]): Requirement[] {
  const optional = extras.flatMap((extra) => listAt(entry, 'optional-dependencies', extra));
  return [...listAt(entry, 'dependencies'), ...optional].flatMap((edge) =>
    parseRequirement(`${textAt(edge, 'name')}[${textsAt(edge, 'extra').join(',')}]; ${textAt(edge, 'marker') ?? ''}`),
  );
}

function poetryEdges(entry: Data, extras: readonly string[]): Requirement[] {
  const always = Object.entries(tableAt(entry, 'dependencies'))
    .filter(([, spec]) => dataAt(spec, 'optional') !== true)
    .map(([name, spec]) => `${name}[${textsAt(spec, 'extras').join(',')}]; ${textAt(spec, 'markers') ?? ''}`);
  return [...always, ...extras.flatMap((extra) => textsAt(entry, 'extras', extra))].flatMap(parseRequirement);
}

/** The direct requirements, and all that the lockfile says they bring in. */
function closure(direct: readonly Requirement[], lock: Data, edges: typeof uvEdges): Dependency[] {
  const entries = new Map(listAt(lock, 'package').map((entry) => [normalName(textAt(entry, 'name') ?? ''), entry]));
  const seen = new Set<string>();
  const found: Dependency[] = [];
  const queue = [...direct];
  for (const requirement of queue) {
    const { name, extras } = requirement;
    if (seen.has(`${name} ${extras}`)) continue;
    seen.add(`${name} ${extras}`);
    const entry = entries.get(name);
    const files = [...listAt(entry, 'wheels'), ...listAt(entry, 'files'), ...listAt(lock, 'metadata', 'files', name)];
    const names = files.map((file) => textAt(file, 'url') ?? textAt(file, 'file') ?? '');
    const isLocal = ['editable', 'virtual', 'directory'].some((kind) => dataAt(entry, 'source', kind));
    found.push({
      ...requirement,
      pinned: isLocal ? undefined : (textAt(entry, 'version') ?? requirement.pinned),
      fromGit: requirement.fromGit || textAt(entry, 'source', 'git') !== undefined,
      ...(names.length > 0 && { wheels: names.filter((file) => file.endsWith('.whl')) }),
    });
    queue.push(...edges(entry, extras));
  }
  return found;
}

async function declared(workspace: Workspace, tool: string | undefined, member: Package): Promise<Dependency[]> {
  if (tool === 'uv') return closure(member.requirements, await readToml(workspace, 'uv.lock'), uvEdges);
  if (tool === 'poetry') return closure(member.requirements, await readToml(workspace, 'poetry.lock'), poetryEdges);
  const file = readRequirements(workspace);
  if (file) return [...(file.needsSources ? member.requirements : []), ...file.requirements];
  const pipenv = {
    ...tableAt(await readToml(workspace, 'Pipfile'), 'packages'),
    ...tableAt(await readJson(workspace, 'Pipfile.lock'), 'default'),
  };
  const lines = Object.entries(pipenv).map(([name, spec]) => `${name} ${textAt(spec, 'version') ?? ''}`);
  return [...member.requirements, ...lines.flatMap(parseRequirement)];
}

const numberOf = (version: string | undefined): string | undefined => /^[\d.]*\d/.exec(version ?? '')?.[0];

/** Whether only releases before `version` will do. */
export function isOlder(dependency: Dependency | undefined, version: string): boolean {
  const newest = numberOf(dependency?.pinned ?? dependency?.newest);
  return newest !== undefined && compareVersions(newest, version) < 0;
}

/** Whether only `version` and later releases will do. */
export function isAtLeast(dependency: Dependency | undefined, version: string): boolean {
  const oldest = numberOf(dependency?.pinned ?? dependency?.oldest);
  return oldest !== undefined && compareVersions(oldest, version) >= 0;
}

/** All that is known to be installed with `member`, by name. */
export function dependenciesOf(workspace: Workspace, tool: string | undefined, member: Package): Promise<Dependencies> {
  return workspace.memo(`python dependencies ${tool} ${member.folder}`, async () => {
    const found = await declared(workspace, tool, member);
    const brought = found
      .flatMap(({ name, extras }) => ['', ...extras].flatMap((extra) => extrasBring[`${name}[${extra}]`] ?? []))
      .flatMap(parseRequirement);
    const byName = new Map<string, Dependency>();
    for (const dependency of [...brought, ...found]) {
      // A file may pin one version for each Python.
      const rival = numberOf(byName.get(dependency.name)?.pinned);
      if (!rival || !isOlder(dependency, rival)) byName.set(dependency.name, dependency);
    }
    return byName;
  });
}
