import type { Workspace } from '../core/files/workspace.ts';
import { packageName } from '../core/package.ts';
import type { Questions, RawAnswers } from '../core/questions/question.ts';
import { keyFor, withProperKeys } from '../core/questions/raw.ts';
import type { Source } from '../core/questions/settle.ts';
import type { AnyRecipe, Catalog, EditedFile, Run } from '../core/recipe.ts';
import { placeOf, type RunRecord } from '../core/records/record.ts';
import { runRecipe } from '../core/run/run-recipe.ts';
import type { Session } from '../core/run/session.ts';
import type { Settings } from '../core/settings/settings.ts';
import { ConflictError, naming, UsageError } from '../text/errors.ts';
import { listing, quoted } from '../text/phrases.ts';
import { mergeAnswers, renamesOnBranches } from './branches/answers.ts';
import { versionsOfMainFile } from './main-file.ts';
import type { StoredRecord } from './records.ts';
import { withReferencesRenamed } from './references.ts';
import { type Rename, removalKey, renamesIn, revised, unsetKeys } from './revise.ts';

export interface Project {
  readonly root: Workspace;
  /** Without the user's own: an update must give the same result on every machine. */
  readonly settings: Settings;
}

export interface Replanned extends Run {
  readonly warnings: readonly string[];
  readonly renames: readonly Rename[];
}

interface Answered {
  readonly answers: RawAnswers;
  readonly renames: readonly Rename[];
}

async function recipeOf({ path, record: { generator } }: StoredRecord, catalog: Catalog): Promise<AnyRecipe> {
  const recipe = Object.hasOwn(catalog, generator) ? await catalog[generator]?.() : undefined;
  const advice = `bring it back or install its preset, upgrade ${packageName}, or delete this record`;
  if (!recipe) throw new UsageError(`${path}: there is no generator ${quoted(generator)}; ${advice}`);
  return recipe;
}

/** A team may remove a question. Ours only grow, so there an unknown key is a fault. */
function stillAsked(answers: RawAnswers, { declaredIn, questions }: AnyRecipe): RawAnswers {
  return declaredIn ? Object.fromEntries(Object.entries(answers).filter(([key]) => keyFor(key, questions))) : answers;
}

/** After a conflict in git, both branches' answers. Where they disagree, a flag must decide. */
function answersOf(stored: StoredRecord, changes: RawAnswers, questions: Questions): Answered {
  const { path, record, sides } = stored;
  if (!sides) return { answers: record.answers, renames: [] };
  const proper = ({ answers }: RunRecord): RawAnswers => withProperKeys(answers, questions);
  const versions = {
    ancestor: sides.ancestor && proper(sides.ancestor),
    ours: proper(sides.ours),
    theirs: proper(sides.theirs),
  };
  const { answers, disputes } = mergeAnswers(versions, questions);
  const decided = [...Object.keys(changes), ...unsetKeys(changes, questions)];
  const open = disputes.filter(({ key }) => !decided.includes(key) && !decided.includes(removalKey(key)));
  if (open.length === 0) return { answers, renames: renamesOnBranches(versions, questions) };
  const [labels, file] = [open.map(({ label }) => label), record.files.map(placeOf)[0] ?? path];
  throw new ConflictError(
    `the branches disagree on ${listing(labels, 'and')} for ${file}; run update on that file with the flag that you want`,
  );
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
  const recipe = await recipeOf(stored, await session.catalogAt(project.root));
  const { questions } = recipe;
  const unset = Object.fromEntries(unsetKeys(changes, questions).map((key) => [key, undefined]));
  const kept = async (answers: RawAnswers): Promise<RawAnswers> => ({
    ...(await naming(path, () => withProperKeys(stillAsked(answers, recipe), questions))),
    ...unset,
  });
  const recorded = answersOf(stored, changes, questions);
  const renames = [...recorded.renames, ...renamesIn(changes, questions)];
  const earlier = recipe.keptOnUpgrade?.(record.release, record.files[0]?.text ?? '');
  const answers = withReferencesRenamed(await kept({ ...earlier, ...recorded.answers }), renames);
  const sources: Source[] = [
    { origin: 'flag', name: '', answers: { ...(await revised(answers, changes, questions)), ...replacements } },
    { origin: 'record', name: path, answers },
    { origin: 'user', name: path, answers: await kept(record.assumed) },
  ];
  const view = recipe.covers ? project.root.with([], record.files.map(placeOf)) : project.root;
  const warnings = recorded.renames.map(
    ({ from, to }) => `a branch seems to have renamed ${from} to ${to}, so the other's code follows`,
  );
  const warn = (message: string): void => void warnings.push(message);
  // What the first run detected and explained is no news now.
  const note = session.log.detail;
  const options = { sources, workspace: view.at(record.folder), settings: project.settings, warn, note };
  const editedMainFile = (): EditedFile[] => versionsOfMainFile(stored, project.root);
  return {
    warnings,
    renames,
    ...(await runRecipe(recipe, { ...options, editedMainFile }, { ...session, prompter: undefined })),
  };
}
