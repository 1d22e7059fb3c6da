import path from 'node:path';
import { UsageError } from '../errors.ts';
import type { Workspace } from '../files/workspace.ts';
import type { Output } from '../output/changes.ts';
import { repeatCommand } from '../questions/repeat.ts';
import type { Source } from '../questions/settle.ts';
import type { AnyRecipe } from '../recipe.ts';
import { runRecipe } from './run-recipe.ts';
import type { Command, Plan, Request, Session } from './session.ts';

/** The files of all runs by path, from the session's folder. */
export class Outputs {
  readonly #files = new Map<string, Output>();
  readonly #base: Workspace;

  constructor(base: Workspace) {
    this.#base = base;
  }

  /** Later runs see these files as if they were written. */
  add(files: readonly Output[], from: Workspace): Output[] {
    const added = files.map((file) => {
      const path = this.#base.relative(from.absolute(file.path));
      const earlier = this.#files.get(path);
      if (earlier && !file.amends && earlier.text !== file.text) {
        throw new UsageError(`two entries would write ${path} differently; rename or remove one`);
      }
      // An addition to a file that is itself only planned is no safer to write than that file was.
      const output = earlier ? { ...earlier, text: file.text } : { ...file, path };
      this.#files.set(path, output);
      return output;
    });
    this.#base.add(added.filter((file) => !file.removes));
    return added;
  }

  /** Records come last: if the process is killed, a file may be ahead of its record, but never behind it. */
  list(): Output[] {
    const files = [...this.#files.values()];
    return [...files.filter((file) => !file.describes), ...files.filter((file) => file.describes)];
  }
}

function folderOfRun(recipe: AnyRecipe, sources: readonly Source[], workspace: Workspace): Workspace {
  const name = recipe.makesProject && sources.map(({ answers }) => answers.name).find(Boolean);
  return typeof name === 'string' ? workspace.at(path.normalize(name)) : workspace;
}

async function generate(recipe: AnyRecipe, { flags, entries, save }: Request, session: Session): Promise<Plan> {
  const base = session.workspace.with([]);
  const outputs = new Outputs(base);
  const mainFiles: Output[] = [];
  const findings: string[] = [];
  const afterwards: string[] = [];
  const isList = entries.length > 1;
  // A list of runs is for scripts: asking each run's questions in turn would help nobody.
  const runSession = isList ? { ...session, prompter: undefined } : session;
  for (const [index, entry] of (entries.length > 0 ? entries : [undefined]).entries()) {
    const sources: Source[] = [{ origin: 'flag', name: '', answers: flags }, ...(entry ? [entry] : [])];
    const workspace = folderOfRun(recipe, sources, base);
    const run = await runRecipe(recipe, { sources, workspace, label: isList ? entry?.name : undefined }, runSession);
    mainFiles.push(...outputs.add(run.files, workspace).slice(0, 1));
    for (const finding of run.findings) findings.push(finding);
    if (session.prompter && !isList && run.settled.asked) {
      const command = repeatCommand(session.commandLine(recipe.name), recipe.questions, run.settled, save);
      afterwards.push(`\nTo repeat this run:\n  ${command}`);
    }
    afterwards.push(...run.afterwards);
    if (isList) session.log.progress(index + 1, entries.length);
  }
  return { files: outputs.list(), mainFiles, findings, afterwards };
}

export function recipeCommand(recipe: AnyRecipe): Command {
  return { ...recipe, plan: (request, session) => generate(recipe, request, session) };
}
