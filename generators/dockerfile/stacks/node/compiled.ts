// Where a TypeScript build puts the program.
import path from 'node:path';
import { type Data, dataAt, textAt, textsAt } from '../../../core/files/data.ts';
import { readJson } from '../../../core/files/formats.ts';
import type { Workspace } from '../../../core/files/workspace.ts';
import { filesBelow } from '../../project/folders.ts';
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
  const { default: picomatch } = await import('picomatch');
  const excluded = ['src', 'node_modules', 'dist', '**/.*', ...textsAt(own, 'exclude')];
  const isLeftOut = picomatch(
    excluded.flatMap((pattern) => [pattern, `${pattern}/**`]),
    { dot: true },
  );
  const inner = workspace.at(member.folder);
  return filesBelow(inner, '.', /(?<!\.d)\.ts$/, (folder) => !isLeftOut(folder)).some((file) => !isLeftOut(file));
}
