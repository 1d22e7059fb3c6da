// Projects whose build makes only files for a browser. They have no server of their own, so the image brings one.
import path from 'node:path';
import { dataAt, tableAt, textAt } from '../../../lib/files/data.ts';
import { readJson } from '../../../lib/files/formats.ts';
import type { Workspace } from '../../../lib/files/workspace.ts';
import { commandLine, portMark } from '../../command.ts';
import { isInside } from '../../project/folders.ts';
import type { Framework } from './frameworks.ts';
import { configOf, type Package, scriptOf, uses } from './project.ts';

/** A `singlePage` site does its routing in the browser, so every unknown path gets its index.html. */
export function staticSite(dependency: string, folder: string, singlePage = false): Framework {
  return {
    dependency,
    command: commandLine(['serve', ...(singlePage ? ['--single'] : []), '--listen', portMark, folder]),
    port: 3000,
    built: [folder],
    output: [[folder, folder]],
    server: { spec: 'serve@14', folder: '/opt/serve', env: { NO_UPDATE_CHECK: '1' } },
  };
}

async function angularOutput(workspace: Workspace, member: Package): Promise<string | undefined> {
  const projects = Object.entries(tableAt(await readJson(workspace, `${member.folder}/angular.json`), 'projects'));
  const [name, project] = projects.find(([, item]) => textAt(item, 'projectType') === 'application') ?? [];
  if (!name) return undefined;
  const build = dataAt(project, 'architect', 'build');
  const output = dataAt(build, 'options', 'outputPath');
  const base = textAt(output) ?? textAt(output, 'base') ?? `dist/${name}`;
  const inner = textAt(build, 'builder')?.endsWith(':application') ? (dataAt(output, 'browser') ?? 'browser') : '';
  return path.posix.join(base, String(inner));
}

export async function siteOf(workspace: Workspace, member: Package): Promise<Framework | undefined> {
  if (!scriptOf(member, 'build')) return undefined;
  const outDir = (config: string): string =>
    /\boutDir: *['"]([^'"]+)['"]/.exec(configOf(workspace, member, config))?.[1] ?? 'dist';
  const builders: readonly (readonly [dependency: string, folder: string | undefined, singlePage?: boolean])[] = [
    ['@angular/cli', await angularOutput(workspace, member), true],
    ['@docusaurus/core', 'build'],
    ['@sveltejs/adapter-static', 'build'],
    ['@vue/cli-service', 'dist', true],
    ['astro', outDir('astro.config')],
    ['react-scripts', 'build', true],
    // Vite builds libraries too, and those have no page.
    ['vite', workspace.isFile(`${member.folder}/index.html`) ? outDir('vite.config') : undefined, true],
  ];
  const [dependency = '', folder, singlePage] = builders.find(([name]) => uses(member, name)) ?? [];
  if (!folder || !isInside(folder)) return undefined;
  return staticSite(dependency, path.posix.normalize(folder).replace(/\/$/, ''), singlePage);
}
