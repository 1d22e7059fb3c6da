import { ConflictError, exitCodes, Failure, Interrupted, messageOf } from '../errors.ts';
import { Workspace } from '../files/workspace.ts';
import { type Change, changeFor } from '../output/changes.ts';
import { type Log, logError, stderrLog } from '../output/log.ts';
import { isTerminal, stderr, stdin, writeErr, writeOut } from '../output/streams.ts';
import { declinedOverwrites, terminalPrompter } from '../output/terminal.ts';
import { writeAll } from '../output/write.ts';
import { parseFlags, wantsHelp } from '../questions/flags.ts';
import { helpText } from '../questions/help.ts';
import { listing } from '../text/phrases.ts';
import { type Controls, controlQuestions, controlsIn, requestFor } from './controls.ts';
import type { Command, Plan, Session } from './session.ts';

export type Door = Pick<Session, 'catalog' | 'commandLine' | 'expectRuns'>;

export function helpFor(command: Command, door: Door): string {
  return helpText(door.commandLine(command.name), command, controlQuestions);
}

function namesOf(changes: readonly Change[]): string {
  const paths = changes.map(({ file }) => file.path);
  return listing(paths.length > 4 ? [...paths.slice(0, 3), `${paths.length - 3} more`] : paths, 'and');
}

export function refuseOverwrites(conflicts: readonly Change[]): ConflictError {
  const verbs = conflicts.length === 1 ? 'exists and differs' : 'exist and differ';
  return new ConflictError(
    `${namesOf(conflicts)} ${verbs}; give --force to overwrite, or --dry-run to see the difference`,
  );
}

async function consentedTo(changes: readonly Change[], force: boolean, canAsk: boolean): Promise<readonly Change[]> {
  const conflicts = changes.filter(({ action }) => action === 'overwrite');
  if (force || conflicts.length === 0) return changes;
  if (!canAsk) throw refuseOverwrites(conflicts);
  const declined = new Set((await declinedOverwrites(conflicts)).map(({ absolutePath }) => absolutePath));
  return changes.filter(
    ({ absolutePath, file }) => ![absolutePath, ...(file.describes ?? [])].some((path) => declined.has(path)),
  );
}

function report(changes: readonly Change[], log: Log): void {
  const shown = changes.filter(({ file }) => !file.describes);
  log.status(shown.map(({ file, action }) => [file.conflict ? 'conflict' : action, file.path]));
  for (const { file, action } of changes)
    if (file.describes && action !== 'identical') log.detail(`Wrote ${file.path}`);
}

async function carryOut(plan: Plan, controls: Controls, { workspace, log, prompter }: Session): Promise<number> {
  if (plan.findings.length > 0) {
    writeOut(`${plan.findings.join('\n')}\n`);
    return exitCodes.failure;
  }
  if (controls.stdout) {
    for (const file of plan.mainFiles) writeOut(Buffer.from(file.text, file.encoding));
    return exitCodes.done;
  }
  const planned = plan.files.map((file) => changeFor(file, workspace));
  if (controls.dryRun) {
    const { diffOf } = await import('../output/diff.ts');
    for (const change of planned) if (change.action !== 'identical' && !change.file.describes) writeOut(diffOf(change));
    return exitCodes.done;
  }
  const changes = await consentedTo(planned, controls.force, prompter !== undefined);
  writeAll(changes);
  report(changes, log);
  for (const message of plan.afterwards) log.note(message);
  const conflicted = changes.filter(({ file }) => file.conflict);
  if (conflicted.length === 0) return exitCodes.done;
  throw new ConflictError(`your edits and the update collide in ${namesOf(conflicted)}; resolve the <<<<<<< markers`);
}

/** Runs a command as a process's whole job, and returns its exit code. Both doors come through here. */
export async function runCommandLine(command: Command, args: readonly string[], door: Door): Promise<number> {
  if (wantsHelp(args)) {
    writeOut(helpFor(command, door));
    return exitCodes.done;
  }
  const workspace = new Workspace(process.cwd());
  const questions = (await command.flagsIn?.(workspace, door.catalog)) ?? command.questions;
  const given = parseFlags(args, { ...questions, ...controlQuestions });
  const controls = await controlsIn(given);
  const canAsk = !controls.yes && isTerminal(stdin) && isTerminal(stderr);
  const session = { ...door, workspace, log: stderrLog(controls), prompter: canAsk ? terminalPrompter : undefined };
  const plan = await command.plan(await requestFor(given, controls, questions, workspace), session);
  return carryOut(plan, controls, session);
}

/** Shows a fault as one line, and returns the exit code for it. */
export function reportFault(error: unknown, args: readonly string[]): number {
  if (error instanceof Interrupted) return error.code;
  const verbose = args.includes('--verbose') || args.includes('-v');
  const known = error instanceof Failure;
  logError(known || verbose ? messageOf(error) : `${messageOf(error).split('\n')[0]} (--verbose shows where)`);
  if (verbose && !known && error instanceof Error) writeErr(`${error.stack}\n`);
  return known ? error.code : exitCodes.failure;
}
