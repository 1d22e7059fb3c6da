// The JDK's types, from a table with one line for each: its name, its package, and its declaration without bodies.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { packageRoot } from '../../package.ts';
import { parseSource, type Unit } from '../syntax/source.ts';

/** Their names of one word, such as `Key`, `Level` and `Type`, more likely mean a type of the user's own. */
const remotePackages = /^java\.(lang\.(annotation|ref|reflect)|util\.logging|security|security\.cert|sql)$/;
const wellKnown = new Map([
  ['Connection', 'java.sql'],
  ['Logger', 'java.util.logging'],
  ['Method', 'java.lang.reflect'],
  ['Principal', 'java.security'],
  ['Timestamp', 'java.sql'],
]);

let text: string | undefined;
let javaLang: string | undefined;
const entries = new Map<string, ReadonlyMap<string, string>>();
const units = new Map<string, Unit>();

function table(): string {
  text ??= readFileSync(path.join(packageRoot, 'templates', 'java', 'jdk-types.txt'), 'latin1');
  return text;
}

/** The declarations with this simple name, by package. */
function named(name: string): ReadonlyMap<string, string> {
  const known = entries.get(name);
  if (known) return known;
  const found = new Map<string, string>();
  const key = `\n${name} `;
  for (let start = table().indexOf(key); start >= 0; start = table().indexOf(key, start + 1)) {
    const line = table().slice(start + key.length, table().indexOf('\n', start + 1));
    found.set(line.slice(0, line.indexOf(' ')), line.slice(line.indexOf(' ')));
  }
  entries.set(name, found);
  return found;
}

export function jdkUnit(packageName: string, name: string): Unit | undefined {
  const stub = packageName.startsWith('java.') ? named(name).get(packageName) : undefined;
  if (stub === undefined) return undefined;
  const unit = units.get(`${packageName}.${name}`) ?? parseSource(`package ${packageName};${stub}`);
  units.set(`${packageName}.${name}`, unit);
  return unit;
}

/** Quicker than a search of the whole table, which starts with this package. */
export function isInJavaLang(name: string): boolean {
  javaLang ??= table().slice(0, table().indexOf(' java.util '));
  return javaLang.includes(`\n${name} java.lang `);
}

/** The packages that have a type of this name, the likeliest first. */
export function jdkPackagesOf(name: string): string[] {
  return [...named(name).keys()];
}

/** The package that a simple name means without saying. */
export function usualPackageOf(name: string): string | undefined {
  const isPlainWord = /^[A-Z][a-z]+$/.test(name);
  return (
    wellKnown.get(name) ?? jdkPackagesOf(name).find((packageName) => !(isPlainWord && remotePackages.test(packageName)))
  );
}

/** The simple names in one package, or in all. There are none for a package that the table leaves out. */
export function jdkNames(packageName?: string): string[] {
  return table()
    .split('\n')
    .slice(1, -1)
    .map((line) => line.split(' ', 2))
    .flatMap(([name = '', home]) => (packageName === undefined || home === packageName ? name : []));
}
