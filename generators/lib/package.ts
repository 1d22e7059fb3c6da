import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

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

/** Loads a dependency, or a JSON file of one, at once and only when it is first needed. */
export function loadDependency<T>(specifier: string): T {
  return createRequire(import.meta.filename)(specifier) as T;
}
