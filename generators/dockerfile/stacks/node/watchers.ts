// What a watcher would run. Nothing changes in a container, and the watcher is seldom among what ships.
import path from 'node:path';
import { textAt } from '../../../core/files/data.ts';
import { readJson } from '../../../core/files/formats.ts';
import type { Workspace } from '../../../core/files/workspace.ts';
import { commandLine } from '../../command.ts';
import { type Package, uses } from './project.ts';

/** A program's own options: those that stand alone, and those with a value. */
interface Options {
  readonly plain: RegExp;
  readonly valued: RegExp;
}

const nodemon: Options = {
  plain:
    /^(--|-[qVLCI]|--(quiet|verbose|legacy-watch|on-change-only|no-(stdin|colou?rs|update-notifier)|exitcrash|spawn))$/,
  valued: /^(-[wiexdsP]|--(watch|ignore|ext|exec|delay|signal|config|polling-interval))$/,
};
const tsNodeDev: Options = {
  plain:
    /^(--|-T|--(transpile-only|transpileOnly|respawn|(no-|all-)?deps|(no-)?notify|dedupe|debug|poll|clear|cls|exit-child|rs|tree-kill|quiet|inspect(-brk)?))$/,
  valued: /^--(watch|ignore-watch|interval|debounce|cache-directory)$/,
};
const tsxWatch: Options = { plain: /^--clear-screen$/, valued: /^--(exclude|ignore|include)$/ };
const runtime: Options = {
  plain: /^--(hot|watch(-preserve-output)?|inspect(-brk)?)$/,
  valued: /^--(env-file|watch-path)$/,
};

function without({ plain, valued }: Options, words: readonly string[]): string[] {
  const isOwn = (word: string): boolean => [plain, valued].some((option) => option.test(word.replace(/=.*/s, '')));
  return words.filter((word, index) => !isOwn(word) && !valued.test(words[index - 1] ?? ''));
}

async function runByNodemon(workspace: Workspace, member: Package, args: readonly string[]): Promise<string> {
  const split = args.flatMap((word) => /^(--\w+)=(.*)/s.exec(word)?.slice(1) ?? word);
  const option = (name: RegExp): string | undefined => split.find((_, index) => name.test(split[index - 1] ?? ''));
  const settings = await readJson(workspace, path.posix.join(member.folder, option(/^--config$/) ?? 'nodemon.json'));
  const exec = option(/^(-x|--exec)$/) ?? textAt(settings, 'exec') ?? textAt(member.manifest, 'nodemonConfig', 'exec');
  const rest = without(nodemon, args);
  // With nothing else to run, it takes the main file.
  const words = rest.length === 0 && !exec?.includes(' ') ? [textAt(member.manifest, 'main') ?? '.'] : rest;
  const isTyped = words.some((word) => /\.[cm]?ts$/.test(word)) && uses(member, 'ts-node');
  return `${exec ?? (isTyped ? 'ts-node' : 'node')} ${commandLine(words)}`.trim();
}

/** The line that a watching program runs, if the command is one. */
export async function watchedLine(
  workspace: Workspace,
  member: Package,
  [program = '', ...args]: readonly string[],
): Promise<string | undefined> {
  if (program === 'nodemon') return runByNodemon(workspace, member, args);
  // Its own copy of ts-node is not on the PATH with every package manager.
  if (!/^(ts-node-dev|tsnd)$/.test(program) || !uses(member, 'ts-node')) return undefined;
  return commandLine(['ts-node', '--transpile-only', ...without(tsNodeDev, args)]);
}

/** The command without the options by which a runtime watches, debugs or reads a `.env` file. */
export function unwatched([program = '', ...rest]: readonly string[]): string[] {
  if (!['node', 'tsx', 'bun'].includes(program)) return [program, ...rest];
  const args = program === 'tsx' && rest[0] === 'watch' ? without(tsxWatch, rest.slice(1)) : rest;
  return [program, ...without(runtime, args)];
}
