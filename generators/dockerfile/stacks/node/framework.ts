export interface Framework {
  /** The dependency that shows it. */
  readonly dependency: string;
  /** What runs its build output, from the package's folder. */
  readonly command?: string;
  readonly port: number;
  /** The variable that sets the address to listen on, where that is not every interface already. */
  readonly hostVariable?: string;
  /** Folders that the build makes, which hold all that it needs, each with its place in the image. */
  readonly output?: readonly (readonly [from: string, to: string])[];
  /** The folders that a local build makes. Default: `dist`. */
  readonly built?: readonly string[];
  /** What the build leaves that only another build would use. */
  readonly cache?: string;
  readonly buildEnv?: Readonly<Record<string, string>>;
  /** Assignments for the build command alone. */
  readonly buildPrefix?: string;
  /** A package that the build installs in the place of `dependency`, and the command that makes the settings use it. */
  readonly substitute?: { readonly spec: string; readonly edit: string };
  /** The path under which a static site's pages look for its files. */
  readonly basePath?: string | undefined;
  /** What had to be assumed about `output`. */
  readonly warnings?: readonly string[];
  /** Set where the build makes only files, for which the image brings a server. */
  readonly site?: { readonly folder: string; readonly singlePage: boolean };
}
