// Choosing and starting one of the executables that a Go or Rust project can build.

import path from 'node:path';
import type { Detection } from '../../core/questions/question.ts';
import { UsageError } from '../../text/errors.ts';
import { listing, quoted } from '../../text/phrases.ts';
import { didYouMean } from '../../text/similar.ts';
import { commandLine, commandsIn } from '../command.ts';
import type { StackScope } from '../stack.ts';
import { tidyPath } from './folders.ts';
import { narrowed, preferring } from './narrowing.ts';
import { procfileCommand } from './procfile.ts';

export interface Binary {
  readonly name: string;
  /** Of its package. */
  readonly folder: string;
  /** The file that shows it. */
  readonly file: string;
  /** Other words by which `--module` can name it. */
  readonly aliases?: readonly string[];
}

const forDevelopers = /(^|\/)(bench(es|marks?)?|e2e|examples?|fuzz|gen|hack|internal|scripts|tests?|tools|xtask)(\/|$)/;
const forUpkeep = /(^|[-_])(migrat(e|or|ions?)|seed(er|s)?)$/;

/** Its name, unless another has the same. */
function labelOf(binary: Binary, all: readonly Binary[]): string {
  return all.some((other) => other !== binary && other.name === binary.name) ? binary.folder : binary.name;
}

/** `favourites` are names that mark the project's main program, the surest first. */
export function detectBinary(
  { workspace }: StackScope,
  all: readonly Binary[],
  favourites: readonly string[],
): Detection {
  const inProcfile = (procfileCommand(workspace)?.value ?? '').split(' ').map((word) => path.posix.basename(word));
  const isNamed = (wanted: string) => (binary: Binary) => binary.name === wanted;
  const left = narrowed(all, [
    ({ name }) => inProcfile.includes(name),
    ({ folder }) => !forDevelopers.test(folder),
    ...favourites.map(isNamed),
    ({ name }) => !forUpkeep.test(name),
  ]);
  const candidates = left.map((binary) => labelOf(binary, all));
  if (left.length > 1) return { candidates, reason: 'this project has several programs' };
  return left[0] && { value: labelOf(left[0], all), source: left[0].file };
}

/** The one that `--module` names. `lack` says why a project has none. */
export function chosenBinary<T extends Binary>({ answers }: StackScope, all: readonly T[], lack: string): T {
  if (all.length === 0) {
    throw new UsageError(`${lack}, so there is no program to ship; add one, or run this where one is`);
  }
  const wanted = answers.module ?? '';
  const folder = tidyPath(wanted);
  const [binary, ...others] = preferring(
    all.filter((item) => item.name === wanted || item.folder === folder || item.aliases?.includes(wanted)),
    ({ name }) => name === wanted,
  );
  if (binary && others.length === 0) return binary;
  const labels = (binary ? [binary, ...others] : all).map((item) => labelOf(item, all));
  const choices = `use ${listing(labels.slice(0, 12))}`;
  throw new UsageError(
    binary
      ? `--module: ${quoted(wanted)} stands for several programs; ${choices}`
      : `--module: there is no program ${quoted(wanted)}; ${didYouMean(wanted, labels, choices)}`,
  );
}

/** The binary is on the image's `PATH`. A Procfile gives its arguments, but its path there is not the image's. */
export async function detectBinaryCommand({ workspace }: StackScope, { name, file }: Binary): Promise<Detection> {
  const procfile = procfileCommand(workspace);
  const launch = procfile && (await commandsIn(procfile.value))?.at(-1);
  const [program = '', ...args] = launch?.words ?? [];
  return procfile && path.posix.basename(program) === name
    ? { value: commandLine([name, ...args], launch?.env), source: procfile.source }
    : { value: commandLine([name]), source: file };
}
