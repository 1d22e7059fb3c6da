import type { Awaitable, Detection, Scope } from '../core/questions/question.ts';
import type { DockerfileAnswers } from './answers.ts';
import type { Source } from './project/source-files.ts';

export type StackScope = Scope<DockerfileAnswers>;

/** What the run stage holds. `soundness/` checks the start command against it. */
export interface Contents {
  /** Those on its `PATH`, beyond Debian's own. */
  readonly programs: readonly string[];
  /** Where the project's own files ship: the folder in which the command starts, and what the build adds there. */
  readonly sources?: { readonly folder: string; makes(file: string): boolean } | undefined;
  /** The project's own code that the start command leads to. */
  readonly code?: readonly Source[];
  /** The file that shows the program to be a server. */
  readonly server?: string | undefined;
}

/** A file or variable that `docker build --secret` gives to a step, and that no layer keeps. */
export interface Secret {
  readonly id: string;
  /** Its path during the step. Without one, it is the variable named `id`. */
  readonly target?: string;
  /** How to give it, if the project shows that the build needs it: `src=.npmrc`. */
  readonly from?: string;
}

/** What a stack decides about the image. */
export interface Image {
  /** Under `templates/`. It also gets `buildImage`, `runImage`, `owner`, `quote` and what the shared parts need. */
  readonly template: string;
  readonly data: object;
  readonly contents: Contents;
  /**
   * The kernel drops a signal that PID 1 has no handler for, so a program that may have none runs under tini.
   * `group` signals its children too, as a shell needs: it runs no trap while it waits for a command.
   */
  readonly init?: 'process' | 'group' | undefined;
  /** Debian packages for the run stage. */
  readonly packages?: readonly string[];
  readonly buildPackages?: readonly string[];
  readonly buildEnv?: Readonly<Record<string, string>>;
  /** Public values that the build needs, and that `--build-arg` can replace. */
  readonly buildValues?: Readonly<Record<string, string>>;
  readonly secrets?: readonly Secret[];
  /** Those that only an earlier stage mounts. */
  readonly otherSecrets?: readonly Secret[];
  /** The command that requests an address and fails on an error, where the image needs no curl for that. */
  readonly probe?: ((url: string) => readonly string[]) | undefined;
  /** Text that the Dockerfile must hold, by what it is for. An ejected template may be older than that need. */
  readonly essentials?: Readonly<Record<string, string>>;
  /** For the run stage. A variable of the user's replaces one of the same name. */
  readonly env?: Readonly<Record<string, string>>;
  /** The build tool's version, where the build image's tag depends on it. */
  readonly toolVersion?: string | undefined;
  /** Patterns for `.dockerignore`: the language's local build output and caches. */
  readonly ignored: readonly string[];
  /** Files and folders that the build reads. If an existing `.dockerignore` hides one, it gains an exception. */
  readonly needed: readonly string[];
}

/** All that is particular to one language. Each `detect…` sees the answers of those above it. */
export interface Stack {
  detectTool?(scope: StackScope): Awaitable<Detection>;
  detectModule?(scope: StackScope): Awaitable<Detection>;
  detectRuntimeVersion?(scope: StackScope): Awaitable<Detection>;
  detectCommand?(scope: StackScope): Awaitable<Detection>;
  /** Not asked when the command itself names a port. */
  detectPort?(scope: StackScope): Awaitable<Detection>;
  /** Only asked where there is a port. */
  detectHealthcheck?(scope: StackScope): Awaitable<Detection>;
  plan(scope: StackScope): Awaitable<Image>;
}
