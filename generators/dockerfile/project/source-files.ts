// Looking through a project's sources, for the stacks that compile them.
import path from 'node:path';
import type { Workspace } from '../../lib/files/workspace.ts';
import { listing } from '../../lib/text/phrases.ts';
import type { StackScope } from '../stack.ts';

export interface Source {
  readonly file: string;
  /** Without comments. */
  readonly text: string;
}

/** The files that `.dockerignore` keeps out as keys. */
export const keyFile = /\.(jks|key|keystore|p12|pem|pfx)$/;

/** The files below `folder` whose names match, nearest first. Hidden folders and symbolic links are left out. */
export function filesBelow(
  workspace: Workspace,
  folder: string,
  names: RegExp,
  enters: (folder: string) => boolean = () => true,
): string[] {
  const files: string[] = [];
  const folders = [folder];
  for (const current of folders) {
    for (const { name, kind } of workspace.list(current)) {
      const file = path.posix.join(current, name);
      if (kind === 'file' && names.test(name)) files.push(file);
      if (kind === 'folder' && !name.startsWith('.') && enters(file)) folders.push(file);
    }
  }
  return files;
}

/** Strings come first, so that the `//` of an address in one starts no comment. */
const stringOrComment = /"""[\s\S]*?"""|"(?:\\.|[^"\\\n])*"|`[^`]*`|'(?:\\.|[^'\\\n])'|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;

/** Reads Java, Kotlin, Go or Rust. */
export function readSource(workspace: Workspace, file: string): Source {
  return workspace.memo(`source ${file}`, () => ({
    file,
    text: (workspace.readText(file) ?? '').replace(stringOrComment, (match) => (match.startsWith('/') ? ' ' : match)),
  }));
}

/** The code alone: what is inside a string, such as a template of a program, is gone. */
export function withoutStrings(text: string): string {
  return text.replace(stringOrComment, '""');
}

export function warnOfKeys({ warn }: StackScope, keys: readonly string[]): void {
  if (keys.length === 0) return;
  const shown = listing(keys.slice(0, 3), 'and');
  warn(`.dockerignore keeps keys out of the build, so the program will lack ${shown}; add !PATH there to let one in`);
}

/** Keeps those that pass, unless none does. */
export function preferring<T>(items: readonly T[], test: (item: T) => boolean): readonly T[] {
  return items.some(test) ? items.filter(test) : items;
}
