import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { runBundle } from './code-cache.ts';

export const packageName = 'generator-styleguide';

function findRoot(folder: string): string {
  const found = existsSync(path.join(folder, 'package.json')) || folder === path.dirname(folder);
  return found ? folder : findRoot(path.dirname(folder));
}

/** Where this package is installed. Source files and bundles sit at different depths below it. */
export const packageRoot: string = findRoot(path.dirname(import.meta.filename));

export function packageVersion(): string {
  return (JSON.parse(readFileSync(path.join(packageRoot, 'package.json'), 'utf8')) as { version: string }).version;
}

/** Whether this is a bundle in `dist/`. Tests also run the source, and then `dist/` may be stale. */
export const isBuilt: boolean = !import.meta.filename.endsWith('.ts');

const requireModule = createRequire(import.meta.filename);

/** Loads one of `dependencies`, or a JSON file of one, at once and only when it is first needed. */
export function loadDependency<T>(specifier: string): T {
  return requireModule(specifier) as T;
}

/** Runs a bundle that the build put in `dist/`. */
export function loadBuilt<T>(file: string): T {
  return runBundle(path.join(packageRoot, 'dist', file), 'any', { require: requireModule }) as T;
}
