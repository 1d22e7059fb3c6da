import { fstatSync, writeSync } from 'node:fs';
import { describeFault, Failure, systemCode } from '../errors.ts';
import { loadDependency } from '../package.ts';

export const stdin = 0;
export const stdout = 1;
export const stderr = 2;

const linuxNullDevice = 0x103;

// Node's own streams take longer to load than a whole run takes, so pipes and files do without them.

export function isTerminal(descriptor: number): boolean {
  const stats = fstatSync(descriptor);
  if (!stats.isCharacterDevice()) return false;
  if (process.platform === 'linux' && stats.rdev === linuxNullDevice) return false;
  return loadDependency<typeof import('node:tty')>('node:tty').isatty(descriptor);
}

/** For a pipe that another process left non-blocking: tries again until it is ready. */
export function whenReady<T>(transfer: () => T): T {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (systemCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

function write(descriptor: typeof stdout | typeof stderr, content: string | Buffer): void {
  if (process.platform === 'win32' && isTerminal(descriptor)) {
    // The console there needs the stream's conversion from UTF-8.
    (descriptor === stdout ? process.stdout : process.stderr).write(content);
    return;
  }
  const bytes = Buffer.from(content);
  for (let done = 0; done < bytes.length; ) done += whenReady(() => writeSync(descriptor, bytes, done));
}

export function writeOut(content: string | Buffer): void {
  try {
    write(stdout, content);
  } catch (error) {
    throw new Failure(`cannot write to standard output: ${describeFault(error)}`);
  }
}

export function writeErr(text: string): void {
  try {
    write(stderr, text);
  } catch {
    // There is nowhere left to report it, and a lost log line must not stop the work.
  }
}
