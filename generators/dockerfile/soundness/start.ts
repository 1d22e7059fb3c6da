// What a start command needs: its programs, and the project's files that it runs.
import path from 'node:path';
import { callsIn } from '../command.ts';
import { isInside } from '../project/folders.ts';
import type { Contents, StackScope } from '../stack.ts';

export interface StartNeeds {
  readonly programs: readonly string[];
  /** From the project's root. Each exists, and no build makes it anew. */
  readonly files: readonly string[];
  /** Those that neither exist nor come from the build. */
  readonly missing: readonly string[];
  /** The project's programs and jars, where its files do not ship. */
  readonly leftBehind: readonly string[];
}

const interpreter = /^(node|tsx|ts-node|bun|deno|python3?|bash|sh|streamlit)$/;
const takesCode = /^(-[cemp]|--eval|--print|eval|task|x)$/;
const takesValue = /^(-[rWXo]|--(require|import|loader|preload|config))$/;
/** Node tries these after a path. */
const endings = ['', '.js', '.json', '.ts'];

function fileRunBy([program = '', ...args]: readonly string[]): string | undefined {
  if (program === 'next' && args[0] === 'start' && /^(-|$)/.test(args[1] ?? '')) return '.next';
  if (!interpreter.test(program)) return program.includes('/') ? program : undefined;
  const first = args
    .filter((_, index) => !takesValue.test(args[index - 1] ?? ''))
    .find((word) => takesCode.test(word) || !/^(-|(run|serve)$)/.test(word));
  return first && !takesCode.test(first) && !first.includes(':') ? first : undefined;
}

export async function startNeeds({ answers, workspace }: StackScope, { sources }: Contents): Promise<StartNeeds> {
  const calls = await callsIn(answers.command ?? '');
  const programs = calls.flatMap(([program = '']) => (program.includes('/') ? [] : program));
  const files: string[] = [];
  const missing: string[] = [];
  for (const words of calls) {
    // From here on, a path is no longer from the working folder.
    if (!sources || words[0] === 'cd') break;
    const named = fileRunBy(words);
    if (!named || !isInside(named) || named.includes('node_modules/') || sources.makes(named)) continue;
    const file = endings
      .map((ending) => path.posix.join(sources.folder, named + ending))
      .find((item) => workspace.exists(item));
    // An earlier program may build into a new folder.
    const mayBeMade = words !== calls[0] && !workspace.isFolder(path.posix.join(sources.folder, named, '..'));
    if (!file && !mayBeMade) missing.push(named);
    if (file && workspace.isFile(file)) files.push(file);
    const shebang = file && named === words[0] ? workspace.readBytes(file)?.toString('utf8', 0, 128) : undefined;
    programs.push(...(/^#! ?\S*\/(?:env +(?:-\S+ +)*)?([\w.-]+)/.exec(shebang ?? '')?.slice(1) ?? []));
  }
  const started = calls.flatMap((words) => [words[0], words.find((_, index) => words[index - 1] === '-jar')]);
  const leftBehind = sources
    ? []
    : started.flatMap((file = '') => (/^(?!\.\/app\.jar$)[^/]+\//.test(file) ? file : []));
  return { programs: [...new Set(programs)], files, missing, leftBehind };
}
