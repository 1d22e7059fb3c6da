// Start commands: from a line of shell to the words of an exec-form ENTRYPOINT.
import type { Command, CommandArgument, WordPart } from 'unbash';
import { UsageError } from '../text/errors.ts';
import { quoted } from '../text/phrases.ts';
import { shellWord } from '../text/shell-word.ts';

export interface Launch {
  /** The assignments in front of the command. */
  readonly env: Readonly<Record<string, string>>;
  readonly words: readonly string[];
  /** Whether a shell starts the program, and so may be the one that gets a signal. */
  readonly inShell: boolean;
  /** Whether that shell ends by giving its place to the program. */
  readonly handsOver?: boolean;
}

const portVariable = /\$PORT\b|\$\{PORT(?::?-\d+)?\}/g;
const plainLine = /^[\w./][\w@%+:,./-]*( ([\w@%+=:,./-]+|'[\w*:./-]+'))*$/;

/** Stands for `$PORT` among the words of a command, so that no quoting is needed to tell it from text. */
export const portMark = '\0PORT';

export function usesPort(command: string): boolean {
  return command.search(portVariable) >= 0;
}

/** The port that a command line spells out. */
export function portIn(command: string): string | undefined {
  const pattern =
    /(?:--(?:server\.)?port[= ]|(?:^| )-p ?|\bPORT(?:=|:?-)|(?:--bind|--listen| -b)[= ]['"]?\S*:)(\d{2,5})\b/;
  return pattern.exec(command)?.[1];
}

/** Its value, unless only a shell can work that out. */
function literal(word: CommandArgument): string | undefined {
  if (word.type === 'Assignment') return word.value.type === 'Word' ? literal(word.value) : undefined;
  if (word.text.startsWith('~')) return undefined;
  if (!word.parts) return word.value;
  const pieces = word.parts
    .flatMap((part): readonly WordPart[] => (part.type === 'DoubleQuoted' ? part.parts : [part]))
    .map((part) => {
      if (part.type === 'Literal' || part.type === 'SingleQuoted') return part.value;
      return part.text.replace(portVariable, '') === '' ? portMark : undefined;
    });
  return pieces.includes(undefined) ? undefined : pieces.join('');
}

function launchWithoutShell(command: Command): Launch | undefined {
  if (!command.name || command.redirects.length > 0) return undefined;
  const words = [command.name, ...command.args].map(literal);
  const env = command.prefix.map((item) => (item.type === 'Assignment' ? [item.name, literal(item)] : []));
  if (words.includes(undefined) || env.some(([, value]) => value === undefined)) return undefined;
  return { env: Object.fromEntries(env), words: words.slice(words[0] === 'exec' ? 1 : 0) as string[], inShell: false };
}

/** Most commands are plain, and need no parser. */
function isPlain(line: string): boolean {
  return plainLine.test(line.replace(portVariable, '@')) && !line.startsWith('exec ');
}

export async function parseCommand(line: string): Promise<Launch> {
  if (isPlain(line)) {
    return { env: {}, words: line.replace(portVariable, portMark).replaceAll("'", '').split(' '), inShell: false };
  }
  const { commands, errors } = (await import('unbash')).parse(line);
  const last = commands.at(-1);
  if (!last || errors?.length) {
    throw new UsageError(`${quoted(line)} is not a shell command: ${errors?.[0]?.message ?? 'it is empty'}`);
  }
  const alone = commands.length === 1 && !last.background;
  const launch = alone && last.command.type === 'Command' ? launchWithoutShell(last.command) : undefined;
  if (launch?.words.length) return launch;
  // With exec, the last program takes the shell's place, and its exit code is the container's.
  const final = last.command.type === 'AndOr' ? last.command.commands.at(-1) : last.command;
  const name = final?.type === 'Command' && !last.background ? final.name : undefined;
  const replaces = name && !/^(exec|exit|wait|cd|eval|export|set|:|\.)$/.test(name.value);
  const script = replaces ? `${line.slice(0, name.pos)}exec ${line.slice(name.pos)}` : line;
  return {
    env: {},
    words: ['sh', '-c', script],
    inShell: true,
    handsOver: Boolean(replaces) || name?.value === 'exec',
  };
}

/** The commands of a line that is nothing but plain commands with `&&` between them. */
export async function commandsIn(line: string): Promise<Launch[] | undefined> {
  if (isPlain(line)) return [await parseCommand(line)];
  const { commands, errors } = (await import('unbash')).parse(line);
  const node = commands.length === 1 && !errors?.length && !commands[0]?.background ? commands[0]?.command : undefined;
  if (!node || (node.type === 'AndOr' && node.operators.includes('||'))) return undefined;
  const launches = (node.type === 'AndOr' ? node.commands : [node]).map((item) =>
    item.type === 'Command' ? launchWithoutShell(item) : undefined,
  );
  return launches.every((launch) => launch !== undefined) ? launches : undefined;
}

/** Every simple command anywhere in a line, as far as its words are plain text. */
export async function callsIn(line: string): Promise<(readonly string[])[]> {
  if (isPlain(line)) return [(await parseCommand(line)).words];
  const calls: string[][] = [];
  // Serialising visits every node, also those that the parser makes only on demand.
  JSON.stringify((await import('unbash')).parse(line), (_key, node: Partial<Command> | undefined) => {
    if (node?.type !== 'Command' || !node.name) return node;
    // A node's `args` is not serialised.
    const args = (node.suffix ?? []).filter((item) => item.type === 'Word' || item.type === 'Assignment');
    const words = [node.name, ...args].map(literal);
    const known = words.slice(0, [...words, undefined].indexOf(undefined)) as string[];
    calls.push(known.slice(known[0] === 'exec' ? 1 : 0));
    return node;
  });
  return calls.filter((words) => words.length > 0);
}

/** The reverse of `parseCommand`, for a command that needs no shell. */
export function commandLine(words: readonly string[], env: Readonly<Record<string, string>> = {}): string {
  const spell = (text: string): string =>
    text.includes(portMark)
      ? text
          .split(portMark)
          .map((piece) => piece && shellWord(piece))
          .join(/\0PORT\w/.test(text) ? '${PORT}' : '$PORT')
      : shellWord(text);
  return [...Object.entries(env).map(([name, value]) => `${name}=${spell(value)}`), ...words.map(spell)].join(' ');
}
