import type { Voice } from '../text/voice.ts';
import type { PlannedFile } from './files/planned-file.ts';
import type { Workspace } from './files/workspace.ts';
import type { Described } from './questions/help.ts';
import type { AnyAnswers, Awaitable, RawAnswers } from './questions/question.ts';
import type { Settled } from './questions/settle.ts';
import type { Render } from './templates/render.ts';

export interface PartOptions extends Partial<Voice> {
  /** The part is planned as if these were already there. */
  readonly after?: readonly PlannedFile[];
}

/** The result of a run whose work is to judge. It is printed once the run's files are written. */
export interface Report {
  /** For stdout, in the form that was asked for. */
  readonly text: string;
  /** One line each. Any makes the run exit 1. */
  readonly findings: readonly string[];
}

export function reportOf(findings: readonly string[]): Report {
  return { text: findings.map((line) => `${line}\n`).join(''), findings };
}

/** A file as the user has it, and as it was generated. */
export interface EditedFile {
  readonly text: string;
  readonly generated: string;
}

export interface PlanTools extends Voice {
  readonly workspace: Workspace;
  /** In an update, the main file, wherever it is now. After a conflict in git, each branch's version. */
  editedMainFile(): readonly EditedFile[];
  readonly render: Render;
  /** The path of a file among the templates: the project's own copy, else the built-in one. */
  templateFile(name: string): string;
  /** The path of the project's own copy of a template, if that copy never names this key of its data. */
  ownTemplateWithout(template: string, key: string): string | undefined;
  /** Whether the answer to this question is the one in the project's settings. */
  isSetting(key: string): boolean;
  /** Says something once the files are written, such as the next commands to run. */
  afterwards(message: string): void;
  /** What the user should agree to. A terminal shows it and asks before anything is written; elsewhere it is logged. */
  confirm(statement: string): void;
  report(report: Report): void;
  /** Shown on a terminal when the work takes long. */
  progress(done: number, total: number): void;
  /** Plans another recipe, or the project's generator of that name, as a part of this run and with its project answers. */
  compose(recipe: AnyRecipe | string, answers: RawAnswers, options?: PartOptions): Promise<PlannedFile[]>;
}

/** A generator: its questions and its plan. It knows nothing of Yeoman or terminals, and writes nothing. */
export interface Recipe<Answers> extends Described<Answers> {
  /**
   * What a run is about, if that is more than the thing it names. For a `folder`, the plan depends on the files that are
   * there, so `update` hides its own from it. So it does for a `tree`, whose plan depends on what every file says, and
   * for a `project`, whose folder is NAME and whose settings are always saved.
   */
  readonly covers?: 'folder' | 'tree' | 'project';
  /** For a team's own generator, the absolute path of its folder. */
  readonly declaredIn?: string;
  /** Answers that an earlier release detected and this one would not, where an update must not change them. */
  keptOnUpgrade?(release: string, generated: string): RawAnswers;
  /** What to do next with the main file. Said only to someone who answered questions, who may be new here. */
  nextStep?(
    answers: Answers,
    mainFile: string,
    where: { readonly workspace: Workspace; commandLine(generator: string): string },
  ): Awaitable<string>;
  /** The main file comes first. */
  plan(answers: Answers, tools: PlanTools): Awaitable<readonly PlannedFile[]>;
}

export type AnyRecipe = Recipe<AnyAnswers>;

/** Every recipe by name, each loaded on demand. */
export type Catalog = Readonly<Record<string, () => Promise<AnyRecipe>>>;

/** One recipe, answered and planned. */
export interface Run {
  readonly recipe: AnyRecipe;
  readonly workspace: Workspace;
  readonly settled: Settled;
  /** All that it writes, with paths from its own workspace. */
  readonly files: readonly PlannedFile[];
  /** The runs that it composed. */
  readonly parts: readonly Run[];
  readonly toConfirm: readonly string[];
  readonly reports: readonly Report[];
  readonly afterwards: readonly string[];
}

/** Checks a recipe against its own answers type, then hides that type so that all recipes fit one list. */
export function defineRecipe<Answers>(recipe: Recipe<Answers>): AnyRecipe {
  return recipe as unknown as AnyRecipe;
}
