// Where a TypeScript build puts the program.
import path from 'node:path';
import { type Data, dataAt, textAt, textsAt } from '../../../core/files/data.ts';
import { readJson } from '../../../core/files/formats.ts';
import type { Workspace } from '../../../core/files/workspace.ts';
import { filesBelow, tidyPath } from '../../project/folders.ts';
import { type Package, scriptOf } from './project.ts';

function settingsOf(workspace: Workspace, { folder }: Package, name: string): Promise<Data> {
  return readJson(workspace, path.posix.join(folder, name));
}

/** The JavaScript that `tsc` makes of a source file, if Node can run that. */
export async function compiledFile(workspace: Workspace, member: Package, source: string): Promise<string | undefined> {
  const options = dataAt(await settingsOf(workspace, member, 'tsconfig.json'), 'compilerOptions');
  const outDir = textAt(options, 'outDir');
  const build = scriptOf(member, 'build');
  if (!outDir || !build) return undefined;
  // tsc leaves each import as it is written, and Node knows no alias and adds no ending.
  const isForBundler = /^bundler$/i.test(textAt(options, 'moduleResolution') ?? '');
  if (/(^|&& )tsc( [^&]*)?$/.test(build) && (dataAt(options, 'paths') || dataAt(options, 'noEmit') || isForBundler)) {
    return undefined;
  }
  const rootDir = textAt(options, 'rootDir') ?? (/^(\.\/)?src\//.test(source) ? 'src' : '.');
  return path.posix.join(outDir, path.posix.relative(`/${rootDir}`, `/${source}`)).replace(/ts$/, 'js');
}

/** The TypeScript files that these settings take in. */
async function filesOf(workspace: Workspace, member: Package, settings: Data): Promise<string[]> {
  const { default: picomatch } = await import('picomatch');
  const matching = (patterns: readonly string[]): ((file: string) => boolean) =>
    picomatch(
      patterns.map(tidyPath).flatMap((pattern) => [pattern, `${pattern}/**`]),
      { dot: true },
    );
  const isIn = matching(dataAt(settings, 'include') ? textsAt(settings, 'include') : ['**']);
  const isOut = matching(['**/node_modules', 'dist', '**/.*', ...textsAt(settings, 'exclude')]);
  const files = filesBelow(workspace.at(member.folder), '.', /(?<!\.d)\.ts$/, (folder) => !isOut(folder));
  return files.filter((file) => isIn(file) && !isOut(file));
}

/** What a plain `tsc` in the build checks, whether or not the program imports it. */
export async function checkedFiles(workspace: Workspace, member: Package): Promise<string[]> {
  const build = scriptOf(member, 'build') ?? '';
  const steps = [build, ...build.split(' ').map((name) => scriptOf(member, name) ?? '')];
  if (!steps.some((step) => /(^|&& )tsc($| &&)/.test(step))) return [];
  const settings = await settingsOf(workspace, member, 'tsconfig.json');
  if (!settings || ['extends', 'files', 'references'].some((key) => dataAt(settings, key))) return [];
  return (await filesOf(workspace, member, settings)).map((file) => path.posix.join(member.folder, file));
}

/** Whether NestJS builds into `dist/src`, as it does once a file outside `src` is compiled too. */
export async function nestsSources(workspace: Workspace, member: Package): Promise<boolean> {
  if (!/(^|&& )nest build$/.test(scriptOf(member, 'build') ?? '')) return false;
  const builder = dataAt(await settingsOf(workspace, member, 'nest-cli.json'), 'compilerOptions');
  if (['webpack', 'builder', 'tsConfigPath'].some((key) => dataAt(builder, key))) return false;
  const own = await settingsOf(workspace, member, 'tsconfig.build.json');
  const all = [own, await settingsOf(workspace, member, 'tsconfig.json')];
  const isSettled = (settings: Data): boolean =>
    Boolean(dataAt(settings, 'include') ?? dataAt(settings, 'files') ?? dataAt(settings, 'compilerOptions', 'rootDir'));
  if (!own || all.some(isSettled)) return false;
  return (await filesOf(workspace, member, own)).some((file) => !file.startsWith('src/'));
}
