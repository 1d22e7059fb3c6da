import type { Workspace } from './files/workspace.ts';
import type { Awaitable, Questions, RawAnswers } from './questions/question.ts';

export const fileModes = { plain: 0o644, executable: 0o755 } as const;

export interface PlannedFile {
  /** Relative to the folder of the run, with `/` between its parts. */
  readonly path: string;
  readonly text: string;
  /** Default: that of the file already there, else `fileModes.plain`. */
  readonly mode?: number;
  /** The text is the existing file with additions, so writing it is no conflict, and `update` does not track it. */
  readonly amends?: boolean;
  /** `latin1` writes each character as one byte, for a file whose own encoding must be kept. */
  readonly encoding?: 'latin1';
}

/** Renders `templates/<name>.ejs`. Inside a template, `include(name, extraData)` does the same. */
export type Render = (name: string, data: object) => string;

export interface PlanTools {
  readonly workspace: Workspace;
  readonly render: Render;
  /** The request breaks a rule, or the output needs attention. */
  warn(message: string): void;
  note(message: string): void;
  /** Says something once the files are written, such as the next commands to run. */
  afterwards(message: string): void;
  /** A result line for stdout. Any makes the run exit 1: this is how `--check` reports. */
  finding(line: string): void;
  /** Another file no longer fits those planned. `update` generates it again if it can; otherwise `warning` is shown. */
  outdates(path: string, warning: string): void;
  /** Shown on a terminal when the work takes long. */
  progress(done: number, total: number): void;
  /** Plans another recipe with this run's project answers, as if the files in `planned` were already there. */
  compose(recipe: AnyRecipe, answers: RawAnswers, planned?: readonly PlannedFile[]): Promise<PlannedFile[]>;
}

/** A generator: its questions and its plan. It knows nothing of Yeoman or terminals, and writes nothing. */
export interface Recipe<Answers> {
  readonly name: string;
  /** One sentence: what it writes. */
  readonly summary: string;
  /** Command lines for `--help`, each without the program and the generator's name. */
  readonly examples: readonly string[];
  /** Settled in this order, so each may depend on those before it. */
  readonly questions: Questions<Answers>;
  /** Says what was detected even without `--verbose`. */
  readonly announces?: boolean;
  /** NAME is a folder in which the whole run happens, and whose settings are always saved. */
  readonly makesProject?: boolean;
  /** Its plan depends on whether its own files exist, so `update` hides them from it. */
  readonly adapts?: boolean;
  /** The main file comes first. */
  plan(answers: Answers, tools: PlanTools): Awaitable<readonly PlannedFile[]>;
}

export type AnyAnswers = Readonly<Record<string, unknown>>;
export type AnyRecipe = Recipe<AnyAnswers>;

/** Checks a recipe against its own answers type, then hides that type so that all recipes fit one list. */
export function defineRecipe<Answers>(recipe: Recipe<Answers>): AnyRecipe {
  return recipe as unknown as AnyRecipe;
}
