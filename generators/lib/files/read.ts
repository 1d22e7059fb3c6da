import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { describeFault, Failure, systemCode, UsageError } from '../errors.ts';
import { limits } from '../limits.ts';
import { whenReady } from '../output/streams.ts';

const chunkBytes = 64 * 1024;

/** Reads to the end, but not past the limit: a pipe or a device has no size to check first. */
export function readAll(descriptor: number, name: string): Buffer {
  const tooLarge = (): UsageError =>
    new UsageError(`${name} is larger than the limit of ${limits.fileBytes / 2 ** 20} MiB`);
  const stats = fstatSync(descriptor);
  if (stats.size > limits.fileBytes) throw tooLarge();
  const chunks: Buffer[] = [];
  for (let total = 0; ; ) {
    const chunk = Buffer.allocUnsafe(stats.isFile() && total === 0 ? stats.size + 1 : chunkBytes);
    const length = whenReady(() => readSync(descriptor, chunk));
    total += length;
    if (total > limits.fileBytes) throw tooLarge();
    if (stats.isFile() && length === total && total === stats.size) return chunk.subarray(0, length);
    if (length === 0) return Buffer.concat(chunks);
    chunks.push(chunk.subarray(0, length));
  }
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
