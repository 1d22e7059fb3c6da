// The project's files that a compiled program reads when it runs, and so must ship beside it.

import path from 'node:path';
import type { Workspace } from '../../core/files/workspace.ts';
import { commandsIn } from '../command.ts';
import type { StackScope } from '../stack.ts';
import { filesBelow, isAtOrBelow, isInside, tidyPath } from './folders.ts';
import { keyFile } from './keys.ts';
import type { Source } from './source-files.ts';

/** Secrets, hidden files, and what belongs to the build. */
const neverShipped =
  /(^|\/)\.|\.env$|(^|\/)id_(ecdsa|ed25519|rsa)$|^(Dockerfile|go\.(mod|sum)|Cargo\.\w+|node_modules|vendor)$/;

/** The file or folder that a path stands for. A pattern or a format stands for the folder before its first wildcard. */
function shippablePath(workspace: Workspace, text: string, output: readonly string[]): string | undefined {
  const fixed = text.replace(/(^|\/)[^/]*[*?%{].*$/s, '');
  const file = tidyPath(fixed);
  const isOutput = output.some((folder) => isAtOrBelow(file, folder));
  const isPlain = isInside(file) && !/[\0\r\n\\]/.test(file) && !neverShipped.test(file) && !keyFile.test(file);
  return isPlain && !isOutput && workspace.exists(file) ? file : undefined;
}

/** Each path once, without those inside another. */
export function outermost(files: readonly (string | undefined)[]): string[] {
  const all = [...new Set(files)].filter((file) => file !== undefined);
  return all.filter((file) => !all.some((other) => file.startsWith(`${other}/`))).sort();
}

/** The files that a command's arguments name, as in `--config=settings.yml`. `output` are folders that the build makes. */
export async function filesNamedIn(
  workspace: Workspace,
  command: string | undefined,
  output: readonly string[],
): Promise<string[]> {
  const words = ((command && (await commandsIn(command))) || []).flatMap((launch) => launch.words.slice(1));
  const paths = words.map((word) => word.replace(/^-[^=]*=/, '')).filter((word) => /[./]/.test(word));
  return outermost(paths.map((word) => shippablePath(workspace, word, output)));
}

/** Folders that a web framework reads by convention, or whose name a program is likely to put together. */
const usualFolders = /^(assets|configs?|configuration|locales|migrations|public|static|templates?|views)$/;

const settingsEndings = ['hcl', 'ini', 'json', 'properties', 'toml', 'yaml', 'yml'];

/** Viper and Rust's config crate take a file's name without its ending, and try each ending that they know. */
function settingsFiles(sources: readonly Source[]): string[] {
  const given = (call: RegExp): string[] =>
    sources.flatMap(({ text }) => [...text.matchAll(call)].map(([, value = '']) => value));
  const folders = ['.', ...given(/\bAddConfigPath\("([\w./-]+)"\)/g)];
  return given(/\b(?:SetConfigName|File::with_name)\("([\w./-]+)"\)/g).flatMap((stem) =>
    folders.flatMap((folder) => settingsEndings.map((ending) => `${folder}/${stem}.${ending}`)),
  );
}

function isData(workspace: Workspace, file: string, code: RegExp): boolean {
  if (workspace.isFile(file)) return !code.test(file);
  const inside = filesBelow(workspace, file, /^[^.]/).filter((name) => !keyFile.test(name));
  const data = inside.filter((name) => !code.test(name));
  // A folder that holds only what is ignored may not reach the build at all.
  return data.length > 0 && (data.length === inside.length || usualFolders.test(file));
}

/**
 * The files that the sources name in a string. A bare word counts only in a call that `reads`, or if it is a usual
 * name for such a folder. A folder of `code` ships only what is named inside it.
 */
export function filesReadBy(
  workspace: Workspace,
  sources: readonly Source[],
  { reads, code, output }: { readonly reads: RegExp; readonly code: RegExp; readonly output: readonly string[] },
): string[] {
  const texts = sources.flatMap(({ text }) =>
    [...text.matchAll(/"(?:file:\/\/)?((?:\\.|[^"\\\n])*)"/g)].flatMap(({ 1: value = '', index }) => {
      if (!/^[\w.][\w./*%{} -]{0,200}$/.test(value)) return [];
      const counts =
        /[./]/.test(value) || usualFolders.test(value) || reads.test(text.slice(Math.max(0, index - 40), index));
      return counts ? value : [];
    }),
  );
  const files = [...new Set([...texts, ...settingsFiles(sources)])]
    .map((text) => shippablePath(workspace, text, output))
    .filter((file) => file !== undefined);
  // A folder that is kept empty waits for the program's own files, such as its log.
  const kept = texts
    .flatMap((text) => shippablePath(workspace, path.posix.dirname(text), output) ?? [])
    .filter((folder) => ['.gitkeep', '.keep'].some((name) => workspace.isFile(`${folder}/${name}`)));
  return outermost([...files.filter((file) => isData(workspace, file, code)), ...kept]);
}

const writes = /\b(Mkdir\w*|Create|OpenFile|WriteFile|create_dir\w*|File::create|fs::write|OpenOptions)\b/;

/** A path that git ignores, and that a source names without writing anything, is data that another tool must make. */
export function warnOfUnmadeData({ workspace, warn }: StackScope, sources: readonly Source[]): void {
  const lines = workspace.readBytes('.gitignore')?.toString().split(/\r?\n/) ?? [];
  const paths = lines
    .map((line) => line.replace(/^\/|\/$/g, ''))
    .filter((line) => /^\w[\w.-]*(\/[\w.-]+)+$/.test(line));
  for (const name of paths.filter((item) => !workspace.exists(item))) {
    const reader = sources.find(({ text }) => text.includes(`"${name}"`) || text.includes(`"./${name}"`));
    if (!reader || writes.test(reader.text)) continue;
    warn(`${reader.file} names ${name}, which is not in the project; if it reads that, make it, then run this again`);
  }
}
