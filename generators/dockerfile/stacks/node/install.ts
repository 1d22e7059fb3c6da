import type { StackScope } from '../../stack.ts';
import { buildPackages, localDependencies } from './dependencies.ts';
import { lockAdvice, lockfileOf, unlockedIn } from './lockfiles.ts';
import { type Logins, loginsOf } from './logins.ts';
import { type Manager, managerOf, toolOf } from './managers.ts';
import { faultsOf } from './npm-lock.ts';
import type { NodeProject, Package } from './project.ts';
import { breaksEngines } from './version.ts';

const localOutput = ['**/node_modules', '**/*.tsbuildinfo', '**/*.log', 'coverage'];
const yarnOutput = ['.pnp.*', '.yarn/cache', '.yarn/install-state.gz', '.yarn/unplugged'];

/** What it takes to install a project's dependencies. */
interface Install {
  readonly manager: Manager;
  readonly logins: Logins;
  /** The files that the package manager reads. */
  readonly inputs: readonly string[];
  readonly debianPackages: readonly string[];
  readonly ignored: readonly string[];
}

/** `base` is where the project lies in the build. */
export async function installOf(
  scope: StackScope,
  project: NodeProject,
  target: Package,
  base = '.',
): Promise<Install> {
  const { workspace, warn } = scope;
  const packages = [project.root, ...project.members];
  const lockfile = lockfileOf(workspace, toolOf(scope));
  if (!lockfile) warn(`there is no lockfile, so builds may differ; ${lockAdvice(workspace, toolOf(scope))}`);
  const { lacking, leniency } =
    lockfile && toolOf(scope) === 'npm' ? await faultsOf(workspace, lockfile, project.root) : {};
  const unlocked = lockfile && (unlockedIn(workspace, lockfile, project) ?? lacking);
  const isComplete = lockfile !== undefined && !unlocked;
  const ignoresEngines = toolOf(scope) === 'yarn' && (await breaksEngines(scope, packages));
  const manager = managerOf(scope, project, target, { isComplete, leniency, ignoresEngines });
  if (unlocked) {
    warn(`${lockfile} lacks ${unlocked}, so builds may differ or fail; run ${toolOf(scope)} install, then this again`);
  }
  const logins = loginsOf(scope, packages, base, manager.isModernYarn ? '.yarnrc.yml' : '.npmrc');
  const others = [...manager.settings, ...localDependencies(packages, project.members.length > 0)];
  return {
    manager,
    logins,
    inputs: [
      ...packages.map(({ file }) => file),
      ...(lockfile ? [lockfile] : []),
      ...others.filter((file) => workspace.exists(file) && !logins.files.includes(file)),
    ],
    debianPackages: buildPackages(workspace, packages, lockfile),
    ignored: [...logins.files, ...localOutput, ...(manager.isModernYarn ? yarnOutput : [])],
  };
}
