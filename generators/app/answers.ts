import type { Language } from '../lib/project/languages.ts';
import type { ProjectAnswers } from '../lib/questions/project.ts';
import type { GuideName } from '../lib/shell/guides.ts';

/** In the order in which they are settled. */
export interface AppAnswers extends ProjectAnswers {
  /** The project's folder. */
  readonly name: string | undefined;
  readonly language: Language;
  readonly new: boolean;
  readonly guide: GuideName;
  /** Only a new project has a program, and only a new Java project has a package and a Java version. */
  readonly program: string | undefined;
  readonly package: string | undefined;
  readonly javaVersion: string | undefined;
  readonly dockerfile: boolean;
  readonly workflow: boolean;
}
