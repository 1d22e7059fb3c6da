// Development dependencies without which the program does not start, so that they must ship after all.
import { dataAt } from '../../../core/files/data.ts';
import { readJson } from '../../../core/files/formats.ts';
import { callsIn } from '../../command.ts';
import type { StackScope } from '../../stack.ts';
import { packageOfProgram } from './contents.ts';
import { packageNameIn, packagesImported } from './imports.ts';
import { dependenciesOf, type Package, scriptOf, uses } from './project.ts';

const preloads = /^(-r|--(require|import|(experimental-)?loader))(=|$)/;

function isForDevelopment(member: Package, name: string): boolean {
  return uses(member, name) && !Object.hasOwn(dependenciesOf(member), name);
}

/** The development dependency that is a command's program, or that it loads first. */
export function developmentToolOf(member: Package, words: readonly string[]): string | undefined {
  const program = words.find((word) => !/^(npx|bunx|-.*)$/.test(word)) ?? '';
  const loaded = words.flatMap((word, index) =>
    preloads.test(word) ? word.replace(preloads, '') || words[index + 1] : [],
  );
  const own = Object.hasOwn(packageOfProgram, program) ? packageOfProgram[program] : program;
  return [own, ...loaded.map((name = '') => packageNameIn(name))].find(
    (name) => name && isForDevelopment(member, name),
  );
}

/** Those of the package in the working folder. */
export function scriptsRunBy(command: string): string[] {
  if (/\bcd /.test(command)) return [];
  return (
    command.match(/(?<=\bnpm run )\w[\w:.-]*(?![^&;]* (-w|--workspace|--prefix|--if-present))|(?<=\bnpm )start\b/g) ??
    []
  );
}

/** The first such dependency, and what needs it. */
export async function developmentNeed(scope: StackScope, member: Package): Promise<string | undefined> {
  const { workspace, answers } = scope;
  const scripts = scriptsRunBy(answers.command ?? '').flatMap((name) => scriptOf(member, name) ?? []);
  const calls = await Promise.all([answers.command ?? '', ...scripts].map(callsIn));
  const tool = calls
    .flat()
    .map((words) => developmentToolOf(member, words))
    .find(Boolean);
  if (tool) return `the command needs ${tool}`;
  // A bundle has its packages inside.
  if (/\b(bun build|esbuild|ncc|parcel|rollup|tsdown|tsup|vite|webpack)\b/.test(scriptOf(member, 'build') ?? '')) {
    return undefined;
  }
  const locked = dataAt(await readJson(workspace, 'package-lock.json'), 'packages');
  const isBrought = (name: string): boolean => {
    const entry = dataAt(locked, `node_modules/${name}`);
    return entry !== undefined && !dataAt(entry, 'dev');
  };
  const found = packagesImported(scope, member).find(({ name }) => isForDevelopment(member, name) && !isBrought(name));
  return found && `${found.file} imports ${found.name}`;
}
