import { ask, type Prompter } from '../lib/questions/ask.ts';
import { asRawList, type Raw, type RawAnswers } from '../lib/questions/question.ts';
import { labelOf } from '../lib/questions/settle.ts';
import { placeOf } from '../lib/records/record.ts';
import type { Run } from '../lib/run/run-recipe.ts';
import type { StoredRecord } from './records.ts';

const summaryWidth = 60;

function summary(raw: Raw | undefined): string {
  const items = asRawList(raw).map((item) => (typeof item === 'object' ? JSON.stringify(item) : String(item)));
  const text = items.join(', ').replace(/\s+/g, ' ');
  return text.length > summaryWidth ? `${text.slice(0, summaryWidth - 3)}...` : text || '(none)';
}

/** The record whose answers the user wants to edit, if any. */
export async function chooseRecord(
  records: readonly StoredRecord[],
  prompter: Prompter,
): Promise<StoredRecord | undefined> {
  if (records.length < 2) return records[0];
  const files = records.map(({ path, record }) => ({
    value: path,
    name: record.files.slice(0, 1).map(placeOf).join(),
  }));
  const choices = [{ value: '', name: 'none: only bring the files up to date' }, ...files];
  const chosen = await prompter.prompt({ type: 'select', message: 'Change the answers of which file?', choices });
  return records.find(({ path }) => path === chosen);
}

/** Shows a run's answers, and asks again those that the user picks. */
export async function editAnswers({ recipe, settled, workspace }: Run, prompter: Prompter): Promise<RawAnswers> {
  const questions = Object.entries(recipe.questions).filter(([, { positional }]) => !positional);
  const choices = questions.map(([key, question]) => ({
    value: key,
    name: `${labelOf(key, question)}: ${summary(settled.details.get(key)?.stored)}`,
  }));
  const picked = asRawList(await prompter.prompt({ type: 'checkbox', message: 'Change which answers?', choices }));
  const scope = { answers: settled.answers, workspace, warn: prompter.say };
  const answers: Record<string, Raw> = {};
  for (const [key, question] of questions.filter(([key]) => picked.includes(key))) {
    answers[key] = await ask({ question, scope, suggestion: settled.details.get(key)?.stored }, prompter);
  }
  return answers;
}
