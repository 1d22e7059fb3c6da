// The folders that an image which ships its project can do without.
import path from 'node:path';
import type { StackScope } from '../stack.ts';
import { filesBelow } from './folders.ts';

export const testFolders = ['__tests__', 'cypress', 'e2e', 'test', 'tests'];
const notTheProgram = /(^|\/)(node_modules|v?env|dist|build|coverage)$/;
const onlyForTesting =
  /\.(test|spec)\.\w+$|(^|\/)((babel|cypress|eslint|jest|playwright|vitest?)\.\w+|conftest|setup|test_\w+)\.\w+$/;

/** An import of it, a path through it, or its name among a list's items or a call's arguments. */
function mention(name: string): RegExp {
  return new RegExp(`(from|import) ${name}\\b|(^|[ /'"\`])${name}(/|\\.\\w)|[/,[(]\\s*['"]?${name}['"]`);
}

/** Those of the sub-folders `names` that neither the command nor any of the program's sources mentions. */
export function unusedFolders(
  { workspace, answers }: StackScope,
  folder: string,
  names: readonly string[],
  sourceNames: RegExp,
): string[] {
  const present = names.map((name) => path.posix.join(folder, name)).filter((name) => workspace.isFolder(name));
  if (present.length === 0) return [];
  const enters = (inner: string): boolean =>
    !notTheProgram.test(inner) && !testFolders.includes(path.posix.basename(inner));
  const sources = filesBelow(workspace, folder, sourceNames, enters).filter((file) => !onlyForTesting.test(file));
  const command = answers.command?.replaceAll('dist/src/', 'dist/');
  const texts = [`${command}/`, ...sources.map((file) => workspace.readText(file) ?? '')];
  return present.filter((name) => {
    const pattern = mention(path.posix.basename(name));
    return !texts.some((text) => pattern.test(text));
  });
}
