import type Generator from 'yeoman-generator';
import { ConflictError, Failure, messageOf } from '../errors.ts';
import { Workspace } from '../files/workspace.ts';
import { type Change, changeFor, type Output } from '../output/changes.ts';
import { warningsOnly } from '../output/log.ts';
import { isTerminal, stdin, stdout } from '../output/streams.ts';
import type { Prompter } from '../questions/ask.ts';
import type { Questions, Raw, RawAnswers } from '../questions/question.ts';
import { keyFor, toRaw } from '../questions/raw.ts';
import { type Door, refuseOverwrites } from '../run/command-line.ts';
import { controlQuestions, controlsIn, requestFor } from '../run/controls.ts';
import type { Command } from '../run/session.ts';

type Options = Readonly<Record<string, unknown>>;

/** Yeoman mixes its own options with the caller's, so an unknown key cannot be told from one of those. */
function answersIn(options: Options, names: readonly string[], questions: Questions): RawAnswers {
  const answers: Record<string, Raw | undefined> = {};
  const [nameKey, nameQuestion] = Object.entries(questions).find(([, { positional }]) => positional) ?? [];
  if (nameKey && names.length > 0) answers[nameKey] = nameQuestion?.kind === 'words' ? names : names[0];
  for (const [spelling, value] of Object.entries(options)) {
    const key = keyFor(spelling, questions);
    if (key) answers[key] = toRaw(value);
  }
  return answers;
}

/** The disk, and over it what other generators have written to Yeoman's memory. */
function workspaceOf(generator: Generator): Workspace {
  const pending = generator.env.sharedFs.all().filter((file) => file.state === 'modified' && file.contents);
  const planned = pending.map(({ path, contents }) => ({ path, text: contents?.toString('latin1') ?? '' }));
  return new Workspace(generator.destinationRoot()).with(planned.map((file) => ({ ...file, encoding: 'latin1' })));
}

/** A file that is only in Yeoman's memory so far cannot be checked against the disk. */
function changeIn(generator: Generator, file: Output, workspace: Workspace): Change {
  const absolutePath = workspace.absolute(file.path);
  const { sharedFs } = generator.env;
  if (!sharedFs.existsInMemory(absolutePath) || sharedFs.get(absolutePath).state !== 'modified')
    return changeFor(file, workspace);
  const change = changeFor({ ...file, basis: undefined }, workspace);
  return change.action === 'identical' ? { ...change, action: file.removes ? 'remove' : 'update' } : change;
}

function prompterOf(generator: Generator): Prompter {
  return {
    async prompt(prompt) {
      const questions = [{ ...prompt, name: 'answer' }] as unknown as Parameters<Generator['prompt']>[0];
      return (await generator.prompt(questions)).answer as Raw;
    },
    say: (message) => generator.log.writeln('%s', message),
  };
}

function store(generator: Generator, { file, action, absolutePath, bytes, before }: Change, force: boolean): void {
  if (action === 'identical') return;
  const mode = file.mode ?? generator.env.sharedFs.get(absolutePath).stat?.mode ?? before?.stats.mode;
  if (action === 'remove') generator.fs.delete(absolutePath);
  // A mode survives Yeoman's commit only in this form.
  else generator.fs.write(absolutePath, bytes, mode === undefined ? undefined : { stat: { mode } as never });
  if (force || action !== 'overwrite') Object.assign(generator.env.sharedFs.get(absolutePath), { conflicter: 'force' });
}

async function run(
  command: Command,
  generator: Generator,
  names: readonly string[],
  options: Options,
  door: Door,
): Promise<void> {
  const workspace = workspaceOf(generator);
  const questions = (await command.flagsIn?.(workspace, door.catalog)) ?? command.questions;
  const given = answersIn(options, names, { ...questions, ...controlQuestions });
  const controls = await controlsIn(given);
  const canAsk = !controls.yes && isTerminal(stdin) && isTerminal(stdout);
  const log = warningsOnly((message) => generator.log.writeln('warning: %s', message));
  const session = { ...door, workspace, log, prompter: canAsk ? prompterOf(generator) : undefined };
  const plan = await command.plan(await requestFor(given, controls, questions, workspace), session);
  if (plan.findings.length > 0) throw new Failure(plan.findings.join('\n'));
  const changes = plan.files.map((file) => changeIn(generator, file, workspace));
  const { conflicterOptions } = generator.env as { conflicterOptions?: { force?: boolean; dryRun?: boolean } };
  const conflicts = changes.filter(({ action }) => action === 'overwrite');
  const decided = controls.force || conflicterOptions?.force || conflicterOptions?.dryRun;
  if (conflicts.length > 0 && !decided && !canAsk) throw refuseOverwrites(conflicts);
  if (controls.stdout || (controls.dryRun && !conflicterOptions?.dryRun)) return;
  const conflicted = plan.files.find((file) => file.conflict);
  if (conflicted)
    throw new ConflictError(`your edits and the update collide in ${conflicted.path}; run styleguide update`);
  for (const change of changes) store(generator, change, controls.force);
}

/** Runs a command for another generator: options are its answers, and its files go to Yeoman's memory. */
export async function runComposed(...parameters: Parameters<typeof run>): Promise<void> {
  try {
    await run(...parameters);
  } catch (error) {
    // yo exits with an error's `code`, and crashes on a system error's, which is text.
    throw error instanceof Failure ? error : new Failure(messageOf(error), { cause: error });
  }
}
