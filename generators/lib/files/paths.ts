// `node:path` goes through a path one character at a time, which on a cold start is a large part of a run. Nearly all
// of our paths are in their shortest form already, and these pass such a path by.
import path from 'node:path';

const oddPart = /(^|\/)\.{0,2}(\/|$)/;
const onlyUp = /^\.\.(\/\.\.)*$/;

/** Whether a path is relative, in its shortest form, and means the same to `node:path` as it reads. */
export function isPlain(file: string): boolean {
  return path.sep === '/' && !oddPart.test(file);
}

/** `path.posix.join` */
export function joined(folder: string, file: string): string {
  if (oddPart.test(file)) return path.posix.join(folder, file);
  if (folder === '.') return file;
  return oddPart.test(folder) && !onlyUp.test(folder) ? path.posix.join(folder, file) : `${folder}/${file}`;
}

/** `path.resolve`, from a folder that is resolved already. */
export function resolved(folder: string, file: string): string {
  if (file === '.') return folder;
  if (isPlain(file) && folder !== '/') return `${folder}/${file}`;
  if (file === '..') return parentOf(folder);
  if (file.startsWith('../') && !file.startsWith('..//')) return resolved(parentOf(folder), file.slice(3));
  return file.startsWith('/') && isPlain(file.slice(1)) ? file : path.resolve(folder, file);
}

/** `path.dirname` of a resolved path. */
export function parentOf(absolutePath: string): string {
  return path.sep === '/' ? absolutePath.slice(0, absolutePath.lastIndexOf('/') || 1) : path.dirname(absolutePath);
}

/** `path.basename` of a resolved path. */
export function nameOf(absolutePath: string): string {
  return absolutePath.slice(absolutePath.lastIndexOf(path.sep) + 1);
}
