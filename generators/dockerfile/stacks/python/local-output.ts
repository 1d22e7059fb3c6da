import { ignoreFileIn } from '../../ignore-file.ts';
import type { StackScope } from '../../stack.ts';

const caches = ['**/__pycache__', '**/*.egg-info', '**/.venv', '.*_cache', '.tox', 'build', 'dist'];
/** The list is fixed, because each clone has its own environments and all must get the same `.dockerignore`. */
const usualEnvironments = ['.virtualenv', 'ENV', 'env', 'venv', 'virtualenv'];

/** The patterns that keep local build output and virtual environments out of the build. */
export function localOutput({ workspace, warn }: StackScope): string[] {
  const isEnvironment = (name: string): boolean =>
    workspace.isFile(`${name}/pyvenv.cfg`) || workspace.isFolder(`${name}/conda-meta`);
  const names = workspace.list().map(({ name }) => name);
  // A project may keep its own code or settings under such a name.
  const environments = usualEnvironments.filter(
    (name) => name === 'venv' || !names.includes(name) || isEnvironment(name),
  );
  const rules = workspace.readText(ignoreFileIn(workspace)) ?? '';
  const covered = ['.env', '.venv', ...environments, ...rules.split(/[\n/]/)];
  for (const name of names.filter((item) => !covered.includes(item) && isEnvironment(item))) {
    warn(`${name} is a virtual environment, which would ship in the image; add it to .dockerignore`);
  }
  return [...caches, ...environments];
}
