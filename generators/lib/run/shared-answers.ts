// The answers about the project, which one run settles and others take over: its parts, or the later runs of a list.
import { projectQuestions } from '../questions/project.ts';
import { type Settled, type SettledAnswer, type Settling, settle } from '../questions/settle.ts';
import type { AnyRecipe } from '../recipe.ts';

type SettledByKey = ReadonlyMap<string, SettledAnswer | undefined>;

const projectKeys = Object.keys(projectQuestions).filter((key) => key !== 'description');

export function projectAnswersOf({ details }: Settled): SettledByKey {
  return new Map(projectKeys.map((key) => [key, details.get(key)]));
}

/** Settles the project's answers once for all runs of a recipe in one folder whose sources say the same about them. */
export async function settleSharing(recipe: AnyRecipe, settling: Settling): Promise<Settled> {
  if (settling.ask || settling.inherited) return settle(recipe.questions, settling);
  const said = settling.sources.map(({ origin, answers }) => [origin, projectKeys.map((key) => answers[key])]);
  const key = `${recipe.name} ${JSON.stringify(said)}`;
  const known = settling.workspace.memo('project answers', () => new Map<string, SettledByKey>());
  const settled = await settle(recipe.questions, { ...settling, inherited: known.get(key) });
  if (!known.has(key)) known.set(key, projectAnswersOf(settled));
  return settled;
}
