// What builds the project's own packages. Fetched with the dependencies, it outlasts a change to the sources.
import path from 'node:path';
import { dataAt, textsAt } from '../../../core/files/data.ts';
import type { Workspace } from '../../../core/files/workspace.ts';
import type { Package } from './project.ts';
import { parseRequirement } from './requirements.ts';

export const backendFolder = '/tmp/backend';

/** A backend may ask for more once it runs. These ask only for what is listed here. */
const furtherNeeds = new Map<string | undefined, readonly string[]>([
  ['flit-core', []],
  ['hatch-fancy-pypi-readme', []],
  ['hatch-vcs', []],
  ['hatchling', ['editables']],
  ['pdm-backend', ['editables']],
  ['poetry-core', []],
  ['setuptools', ['wheel']],
  ['setuptools-scm', []],
  ['uv-build', []],
  ['wheel', []],
]);

const nameOf = (line: string): string | undefined => parseRequirement(line)[0]?.name;

function declaredBy({ manifest }: Package): string[] {
  const lines = textsAt(manifest, 'build-system', 'requires');
  return lines.length > 0 ? lines : ['setuptools'];
}

/** Whether it has code or settings of its own that may add to what its build needs. */
function extendsBuild(workspace: Workspace, { folder, manifest }: Package): boolean {
  const hatch = JSON.stringify(dataAt(manifest, 'tool', 'hatch', 'build') ?? '');
  return (
    ['setup.py', 'setup.cfg', 'hatch.toml', 'hatch_build.py', 'pdm_build.py'].some((file) =>
      workspace.isFile(path.posix.join(folder, file)),
    ) ||
    hatch.includes('dependencies"') ||
    dataAt(manifest, 'build-system', 'backend-path') !== undefined
  );
}

export function isBuiltByUv(member: Package): boolean {
  return declaredBy(member).some((line) => nameOf(line) === 'uv-build');
}

/** All that it takes to build these packages. Empty if only a build could tell, or if they may disagree. */
export function backendOf(workspace: Workspace, packages: readonly Package[]): string[] {
  const declared = [...new Set(packages.flatMap(declaredBy))];
  const names = declared.map(nameOf);
  const isKnown = names.every((name) => furtherNeeds.has(name)) && new Set(names).size === names.length;
  if (!isKnown || packages.some((member) => extendsBuild(workspace, member))) return [];
  const further = names.flatMap((name) => furtherNeeds.get(name) ?? []).filter((name) => !names.includes(name));
  return [...declared, ...new Set(further)];
}
