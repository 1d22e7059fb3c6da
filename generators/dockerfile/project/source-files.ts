import { normalizeText } from '../../core/files/decode.ts';
import type { Workspace } from '../../core/files/workspace.ts';

export interface Source {
  readonly file: string;
  /** Without comments. */
  readonly text: string;
}

/** For a file that is only searched, and so is no reason to stop whatever its encoding. Empty if it is missing. */
export function skim(workspace: Workspace, file: string): string {
  return normalizeText(workspace.readBytes(file)?.toString() ?? '');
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
