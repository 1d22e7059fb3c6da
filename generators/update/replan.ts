import { naming, UsageError } from '../lib/errors.ts';
import type { Workspace } from '../lib/files/workspace.ts';
import { packageName } from '../lib/package.ts';
import type { RawAnswers } from '../lib/questions/question.ts';
import { withProperKeys } from '../lib/questions/raw.ts';
import type { Source } from '../lib/questions/settle.ts';
import type { AnyRecipe } from '../lib/recipe.ts';
import { placeOf } from '../lib/records/record.ts';
import { type Run, runRecipe } from '../lib/run/run-recipe.ts';
import type { Catalog, Session } from '../lib/run/session.ts';
import type { Settings } from '../lib/settings/settings.ts';
import { quoted } from '../lib/text/phrases.ts';
import type { StoredRecord } from './records.ts';
import { revised, unsetKeys } from './revise.ts';

export interface Project {
  readonly root: Workspace;
  /** Without the user's own: an update must give the same result on every machine. */
  readonly settings: Settings;
}

export interface Replanned extends Run {
  readonly warnings: readonly string[];
  /** Other files that no longer fit, by their path from the root, each with the warning for when it cannot be updated. */
  readonly outdated: ReadonlyMap<string, string>;
}

async function recipeOf({ path, record: { generator } }: StoredRecord, catalog: Catalog): Promise<AnyRecipe> {
  const recipe = Object.hasOwn(catalog, generator) ? await catalog[generator]?.() : undefined;
  if (!recipe) throw new UsageError(`${path}: there is no generator ${quoted(generator)}; upgrade ${packageName}`);
  return recipe;
}

/** Runs a record's generator again. `changes` are flags; `replacements` are whole answers. */
export async function replan(
  stored: StoredRecord,
  changes: RawAnswers,
  replacements: RawAnswers,
  project: Project,
  session: Session,
): Promise<Replanned> {
  const { path, record } = stored;
  const recipe = await recipeOf(stored, session.catalog);
  const { questions } = recipe;
  const unset = Object.fromEntries(unsetKeys(changes, questions).map((key) => [key, undefined]));
  const kept = async (answers: RawAnswers): Promise<RawAnswers> => ({
    ...(await naming(path, () => withProperKeys(answers, questions))),
    ...unset,
  });
  const answers = await kept(record.answers);
  const sources: Source[] = [
    { origin: 'flag', name: '', answers: { ...(await revised(answers, changes, questions)), ...replacements } },
    { origin: 'record', name: path, answers },
    { origin: 'user', name: path, answers: await kept(record.assumed) },
  ];
  const hides = recipe.adapts || recipe.makesProject;
  const view = hides ? project.root.with([], record.files.map(placeOf)) : project.root;
  // What the first run detected and explained is no news now.
  const log = { ...session.log, note: session.log.detail };
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  const outdated = new Map<string, string>();
  const workspace = view.at(record.folder);
  const outdates = (file: string, warning: string): void =>
    void outdated.set(project.root.relative(workspace.absolute(file)), warning);
  const options = { sources, workspace, settings: project.settings, warn, outdates };
  return { warnings, outdated, ...(await runRecipe(recipe, options, { ...session, log, prompter: undefined })) };
}
