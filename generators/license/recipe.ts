import { idsIn, proprietary } from '../lib/license/expression.ts';
import { type ProjectAnswers, projectQuestions } from '../lib/questions/project.ts';
import { type AnyRecipe, defineRecipe, type PlannedFile, type PlanTools } from '../lib/recipe.ts';
import { listing, quoted } from '../lib/text/phrases.ts';
import { filledIn, leftToAdapt } from './fill.ts';
import { filesThatSuffice, rootFile } from './root-file.ts';
import { spdxText } from './texts.ts';

interface Part {
  readonly id: string;
  /** Missing for a license of the project's own that has not been written yet. */
  readonly text: string | undefined;
}

const pathOf = (id: string): string => `LICENSES/${id}.txt`;
const isCustom = (id: string): boolean => id.startsWith('LicenseRef-');

function textOf(id: string, answers: ProjectAnswers, { workspace, render, warn }: PlanTools): string | undefined {
  if (!isCustom(id)) return spdxText(id);
  if (id === proprietary) return render('license/proprietary', answers);
  const text = workspace.readText(pathOf(id));
  if (text === undefined) warn(`${id} is the project's own license; put its text in ${pathOf(id)}`);
  return text;
}

function rootText(parts: readonly Part[], answers: ProjectAnswers, { render, warn }: PlanTools): string {
  const filled = parts.map(({ id, text }) => {
    if (text === undefined || isCustom(id)) return { id, text };
    const leftover = leftToAdapt(text);
    if (leftover) warn(`SPDX's text of ${id} has ${quoted(leftover)}; see whether ${rootFile} should keep it`);
    return { id, text: filledIn(text, answers) };
  });
  const [first, ...others] = filled;
  if (first?.text && others.length === 0) return first.text;
  const isChoice = answers.license.includes(' OR ') && !/ (AND|WITH) /.test(answers.license);
  return render('license/several', { ...answers, isChoice, parts: filled });
}

export const license: AnyRecipe = defineRecipe<ProjectAnswers>({
  name: 'license',
  summary: 'Writes LICENSE, and the text of each license and exception under LICENSES/.',
  examples: ['--license MIT', "--license 'Apache-2.0 WITH LLVM-exception' --holder 'Example Ltd' --year 2019-2026"],
  questions: projectQuestions,
  plan(answers, tools) {
    const { licenses, exceptions } = idsIn(answers.license);
    const ids = [...licenses, ...exceptions];
    const parts = ids.map((id) => ({ id, text: textOf(id, answers, tools) }));
    const texts = parts.flatMap(({ id, text }): PlannedFile[] =>
      text === undefined || (isCustom(id) && id !== proprietary) ? [] : [{ path: pathOf(id), text }],
    );
    const text = rootText(parts, answers, tools);
    const kept = filesThatSuffice(tools.workspace, ids, text);
    if (kept.length === 0) return [{ path: rootFile, text }, ...texts];
    tools.note(`Kept ${listing(kept, 'and')}: the project has ${answers.license} there already.`);
    return texts;
  },
});
