import type { Language } from '../lib/project/languages.ts';
import type { RawAnswers } from '../lib/questions/question.ts';
import type { PlannedFile, PlanTools } from '../lib/recipe.ts';
import type { AppAnswers } from './answers.ts';

/** A new project's code, and what the files around it need to know. */
export interface Starter {
  readonly files: readonly PlannedFile[];
  /** They test the program, then run it. */
  readonly commands: readonly string[];
  /** The folder of `templates/` with its `readme` section and its `test-steps` for the workflow, and their data. */
  readonly templates: string;
  readonly data: object;
  /** What `dockerfile` cannot detect from the files. */
  readonly image: RawAnswers;
}

export type PlanStarter = (program: string, answers: AppAnswers, tools: PlanTools) => Promise<Starter>;

export const starters: Readonly<Partial<Record<Language, () => Promise<PlanStarter>>>> = {
  shell: async () => (await import('./starters/shell.ts')).planShell,
  java: async () => (await import('./starters/java.ts')).planJava,
};
