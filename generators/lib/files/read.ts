import { closeSync, openSync, readSync } from 'node:fs';
import { describeFault, Failure, systemCode, UsageError } from '../errors.ts';
import { limits } from '../limits.ts';
import { whenReady } from '../output/streams.ts';

const chunk = Buffer.allocUnsafe(64 * 1024);

/** Reads to the end, but not past the limit: a pipe or a device has no size to check first. */
export function readAll(descriptor: number, name: string): Buffer {
  const pieces: Buffer[] = [];
  for (let total = 0; total <= limits.fileBytes; ) {
    const length = whenReady(() => readSync(descriptor, chunk, 0, chunk.length, null));
    if (length === 0) return pieces.length === 1 && pieces[0] ? pieces[0] : Buffer.concat(pieces);
    pieces.push(Buffer.from(chunk.subarray(0, length)));
    total += length;
  }
  throw new UsageError(`${name} is larger than the limit of ${limits.fileBytes / 2 ** 20} MiB`);
}

/** Returns nothing if there is no such file. `name` is the path as the user knows it. */
export function readFileBytes(absolutePath: string, name: string): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(absolutePath, 'r');
    return readAll(descriptor, name);
  } catch (error) {
    if (error instanceof Failure) throw error;
    if (['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG'].includes(systemCode(error) ?? '')) return undefined;
    throw new Failure(`cannot read ${name}: ${describeFault(error)}`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
