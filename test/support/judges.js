// The outside tools that judge generated files. `.ci/judges` installs them into `judgesFolder`.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';

export const judgesFolder = process.env.JUDGES ?? path.join(homedir(), '.cache', 'generator-styleguide');

process.env.PATH = [path.join(judgesFolder, 'bin'), process.env.PATH].join(path.delimiter);

/** The full path of a command, if it is installed. */
export function which(command) {
  return process.env.PATH.split(path.delimiter)
    .map((folder) => path.join(folder, command))
    .find((file) => existsSync(file));
}

/** A need for a test's `needs` that is not simply a command. Only an `optional` one may be missing in CI. */
export function need(name, present, { optional = false } = {}) {
  return { name, present: Boolean(present), optional };
}
