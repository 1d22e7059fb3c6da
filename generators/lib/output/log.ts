import { isTerminal, stderr, writeErr } from './streams.ts';

export interface Log {
  /** Only with `--verbose`. */
  detail(message: string): void;
  note(message: string): void;
  /** What happened to a file. */
  status(verb: string, file: string): void;
  warn(message: string): void;
  progress(done: number, total: number): void;
}

const colours = { red: 31, green: 32, yellow: 33 } as const;
const progressDelayMs = 300;
const progressEveryMs = 100;

function painted(text: string, colour: keyof typeof colours): string {
  const plain = process.env.NO_COLOR || process.env.TERM === 'dumb' || !isTerminal(stderr);
  return plain ? text : `\x1b[${colours[colour]}m${text}\x1b[0m`;
}

export function logError(message: string): void {
  writeErr(`${painted('error:', 'red')} ${message}\n`);
}

/** Logs on stderr. A note or warning that many runs repeat is shown once. */
export function stderrLog({ verbose, quiet }: { readonly verbose: boolean; readonly quiet: boolean }): Log {
  const said = new Set<string>();
  let nextProgress = Date.now() + progressDelayMs;
  let progressShown = false;
  const clearProgress = (): void => {
    if (progressShown) writeErr('\r\x1b[K');
    progressShown = false;
  };
  const line = (text: string): void => {
    clearProgress();
    writeErr(`${text}\n`);
  };
  const once = (text: string): void => {
    if (!said.has(text)) line(text);
    said.add(text);
  };
  return {
    detail: (message) => verbose && once(message),
    note: (message) => quiet || once(message),
    status: (verb, file) =>
      quiet || line(`${painted(verb.padStart(9), verb === 'conflict' ? 'red' : 'green')} ${file}`),
    warn: (message) => once(`${painted('warning:', 'yellow')} ${message}`),
    progress(done, total) {
      if (done >= total) return clearProgress();
      if (quiet || Date.now() < nextProgress) return;
      nextProgress = Date.now() + progressEveryMs;
      progressShown = isTerminal(stderr);
      if (progressShown) writeErr(`\r${done} of ${total}\x1b[K`);
    },
  };
}

/** Drops everything but warnings, which go to `warn`. */
export function warningsOnly(warn: (message: string) => void): Log {
  const ignore = (): void => {};
  return { detail: ignore, note: ignore, status: ignore, progress: ignore, warn };
}
