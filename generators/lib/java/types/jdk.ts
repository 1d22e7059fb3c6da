// The JDK's types, from a table with one line for each: its name, its package, and its declaration without bodies.
// Two marks are among the modifiers: `@Since21` for what came with that version, and `@Abridged` for a type whose
// methods are left out. test/java/JdkTypes.java makes the table.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { memoized } from '../../memoized.ts';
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
let javaLang: ReadonlySet<string> | undefined;

function table(): string {
  text ??= readFileSync(path.join(packageRoot, 'templates', 'java', 'jdk-types.txt'), 'latin1');
  return text;
}

/** The rest of each line that starts with `words`. A search stops at the one it wants, as the usual types come first. */
function* linesAfter(words: string): Generator<string> {
  const key = `\n${words} `;
  for (let start = table().indexOf(key); start >= 0; start = table().indexOf(key, start + 1)) {
    yield table().slice(start + key.length, table().indexOf('\n', start + 1));
  }
}

const firstWord = (line: string): string => line.slice(0, line.indexOf(' '));

const unitsIn = memoized((packageName) =>
  memoized((name) => {
    const [stub] = linesAfter(`${name} ${packageName}`);
    return stub === undefined ? undefined : parseSource(`package ${packageName};${stub}`);
  }),
);

export function jdkUnit(packageName: string, name: string): Unit | undefined {
  return packageName.startsWith('java.') ? unitsIn(packageName)(name) : undefined;
}

/** Quicker than a search of the whole table, which starts with this package. */
export function isInJavaLang(name: string): boolean {
  javaLang ??= new Set(table().slice(0, table().indexOf(' java.util ')).split('\n').slice(1, -1).map(firstWord));
  return javaLang.has(name);
}

/** The packages that have a type of this name, the likeliest first. */
export function jdkPackagesOf(name: string): string[] {
  return [...linesAfter(name)].map(firstWord);
}

/** The package that a simple name means without saying. */
export const usualPackageOf: (name: string) => string | undefined = memoized((name) => {
  if (wellKnown.has(name)) return wellKnown.get(name);
  for (const line of linesAfter(name)) {
    const packageName = firstWord(line);
    if (!(/^[A-Z][a-z]+$/.test(name) && remotePackages.test(packageName))) return packageName;
  }
  return undefined;
});

/** The simple names in one package, or in all. There are none for a package that the table leaves out. */
export function jdkNames(packageName?: string): string[] {
  return table()
    .split('\n')
    .slice(1, -1)
    .map((line) => line.split(' ', 2))
    .flatMap(([name = '', home]) => (packageName === undefined || home === packageName ? name : []));
}
