import { catalog, commands } from './catalog.ts';
import { keepNoBytecode } from './lib/code-cache.ts';
import { exitCodes, UsageError } from './lib/errors.ts';
import { writeOut } from './lib/output/streams.ts';
import { loadDependency, packageVersion } from './lib/package.ts';
import { wantsHelp } from './lib/questions/flags.ts';
import { type Described, helpRows } from './lib/questions/help.ts';
import { type Door, reportFault, runCommandLine } from './lib/run/command-line.ts';
import { listing, quoted } from './lib/text/phrases.ts';
import { didYouMean } from './lib/text/similar.ts';

/** On a list of runs, Node 20 spends nearly half its time optimizing code that ends too soon to repay it. */
function expectRuns(count: number): void {
  if (count < 100 || !process.version.startsWith('v20.')) return;
  const { setFlagsFromString } = loadDependency<typeof import('node:v8')>('node:v8');
  setFlagsFromString('--interrupt-budget=2000000');
  // The next run would refuse bytecode that was made under another flag.
  keepNoBytecode();
}

const door: Door = { catalog, commandLine: (generator) => `styleguide ${generator}`, expectRuns };

async function overview(): Promise<string> {
  const generators = await Promise.all(Object.values(commands).map((load) => load()));
  const { utilities } = await import('./utilities.ts');
  const rows = (all: readonly Described[]): string[] =>
    helpRows(all.map(({ name, summary }) => [name, summary.replace(/(?<=\.) .*/, '')]));
  return [
    'Usage: styleguide GENERATOR [NAME] [flags]',
    '',
    'Writes scripts, Java types and Dockerfiles that follow a style guide.',
    '',
    'Generators:',
    ...rows(generators),
    '',
    'Other commands:',
    ...rows(utilities),
    '',
    'Flags:',
    ...helpRows([
      ['--help', "Print this help, or a generator's flags and examples"],
      ['--version', 'Print the version'],
    ]),
    '',
    'Example:',
    '  styleguide script backup --license MIT --option dry-run',
    '',
  ].join('\n');
}

async function main(args: readonly string[]): Promise<number> {
  const [name, ...rest] = args[0] === 'help' ? [...args.slice(1), '--help'] : args;
  if (name === '--version' || (rest.length === 1 && rest[0] === '--version')) {
    writeOut(`${packageVersion()}\n`);
    return exitCodes.done;
  }
  const load = name !== undefined && Object.hasOwn(commands, name) ? commands[name] : undefined;
  if (load) return runCommandLine(await load(), rest, door);
  const { utilities, outputOf } = await import('./utilities.ts');
  const utility = utilities.find((candidate) => candidate.name === name);
  if (utility) {
    writeOut(await outputOf(utility, rest));
    return exitCodes.done;
  }
  const useOne = `use ${listing(Object.keys(commands))}`;
  if (name !== undefined && !name.startsWith('-')) {
    const names = [...Object.keys(commands), ...utilities.map((other) => other.name)];
    throw new UsageError(`unknown generator ${quoted(name)}; ${didYouMean(name, names, useOne)}`);
  }
  if (name === undefined || !wantsHelp([name, ...rest]))
    throw new UsageError(`the generator's name comes first; ${useOne}`);
  writeOut(await overview());
  return exitCodes.done;
}

/** Our output is written by now, except to a Windows console, so there is no need to wait for Node to tidy its heap. */
function finish(code: number): void {
  process.exitCode = code;
  if (process.platform !== 'win32') process.nextTick(() => process.exit());
}

const args = process.argv.slice(2);
void main(args)
  .catch((error: unknown) => reportFault(error, args))
  .then(finish);
