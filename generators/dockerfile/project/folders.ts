import path from 'node:path';
import type { Workspace } from '../../lib/files/workspace.ts';

const deepest = 6;

export function subfolders(workspace: Workspace, folder: string): string[] {
  return workspace
    .list(folder)
    .filter(({ kind, name }) => kind === 'folder' && !/^(\.|node_modules$|venv$|__pycache__$)/.test(name))
    .map(({ name }) => path.posix.join(folder, name));
}

/** The folders that hold `manifest` and match a workspace's patterns. A pattern that starts with `!` takes some out. */
export async function memberFolders(
  workspace: Workspace,
  patterns: readonly string[],
  manifest: string,
): Promise<string[]> {
  if (patterns.length === 0) return [];
  const { default: picomatch } = await import('picomatch');
  const tidy = (pattern: string): string => path.posix.normalize(pattern.replace(/^!/, '')).replace(/\/$/, '');
  const excluded = patterns.filter((pattern) => pattern.startsWith('!')).map(tidy);
  const below = (folder: string, depth: number): string[] =>
    depth <= 0 ? [folder] : [folder, ...subfolders(workspace, folder).flatMap((inner) => below(inner, depth - 1))];
  const folders = patterns
    .filter((pattern) => !pattern.startsWith('!'))
    .map(tidy)
    .flatMap((pattern) => {
      const { base, glob } = picomatch.scan(pattern);
      if (!glob) return [pattern];
      const depth = glob.includes('**') ? deepest : glob.split('/').length;
      return below(base || '.', depth).filter((folder) => picomatch.isMatch(folder, pattern));
    });
  return [...new Set(folders)]
    .filter((folder) => folder !== '.' && isInside(folder) && workspace.isFile(`${folder}/${manifest}`))
    .filter((folder) => !picomatch.isMatch(folder, excluded))
    .sort();
}

/** Whether a build can see this path. */
export function isInside(file: string): boolean {
  return !/^(\/|\.\.(\/|$))/.test(path.posix.normalize(file));
}

/** The arguments of the fewest `COPY` lines that put these files and folders at the same paths. */
export function copiesOf(workspace: Workspace, files: readonly string[]): string[][] {
  const byTarget = new Map<string, string[]>();
  for (const file of new Set(files)) {
    const target = workspace.isFolder(file) ? file : path.posix.dirname(file);
    byTarget.set(target, [...(byTarget.get(target) ?? []), file]);
  }
  return [...byTarget].map(([target, sources]) => [...sources, `${target}/`]);
}
