import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runBundle } from './code-cache.ts';
import { nameOf, parentOf, resolved } from './files/paths.ts';

export const packageName = 'generator-styleguide';

function findRoot(folder: string): string {
  const found = existsSync(resolved(folder, 'package.json')) || folder === parentOf(folder);
  return found ? folder : findRoot(parentOf(folder));
}

/** Where this package is installed. Source files and bundles sit at different depths below it. */
export const packageRoot: string = findRoot(parentOf(import.meta.filename));

export function packageVersion(): string {
  return (JSON.parse(readFileSync(resolved(packageRoot, 'package.json'), 'utf8')) as { version: string }).version;
}

const requireModule = createRequire(import.meta.filename);

/** Loads one of `dependencies`, or a JSON file of one, at once and only when it is first needed. */
export function loadDependency<T>(specifier: string): T {
  return requireModule(specifier) as T;
}

/** A JSON file of one of `dependencies`. Node's search takes far longer than a look in the two usual places. */
export function loadDependencyData<T>(specifier: string): T {
  const folders = [resolved(packageRoot, 'node_modules'), parentOf(packageRoot)];
  const file = folders
    .filter((folder) => nameOf(folder) === 'node_modules')
    .map((folder) => resolved(folder, specifier))
    .find((candidate) => existsSync(candidate));
  return file ? (JSON.parse(readFileSync(file, 'utf8')) as T) : loadDependency(specifier);
}

/** Runs a bundle that the build put in `dist/`. */
export function loadBuilt<T>(file: string): T {
  return runBundle(resolved(packageRoot, `dist/${file}`), 'any', { require: requireModule }) as T;
}
