// What of a Node project goes into the run stage: all of it, a framework's own output, or a site and its server.
import path from 'node:path';
import { siteCommand, siteServer } from '../../project/site-server.ts';
import type { Image, StackScope } from '../../stack.ts';
import { bunProbe } from './bun.ts';
import { installedPrograms, nodeProbe, sourcesOf } from './contents.ts';
import type { Framework } from './framework.ts';
import { codeOf } from './imports.ts';
import { dependenciesOf, type NodeProject, type Package } from './project.ts';
import { serverEnv, serverFile } from './server.ts';

export interface Shipping extends Pick<Image, 'data' | 'contents' | 'init' | 'packages' | 'env' | 'probe'> {
  /** The build's last commands. */
  readonly finish: readonly string[];
}

function inImage({ folder }: Package, file: string): string {
  return path.posix.join('/app', folder, file).replace(/\/$/, '');
}

function copiesOf(target: Package, { output = [] }: Framework): string[][] {
  return output.map((pair) => pair.map((file) => inImage(target, file)));
}

export function siteShipping(scope: StackScope, target: Package, framework: Framework): Shipping {
  const { folder = '.', singlePage = false } = framework.site ?? {};
  const { runImage, packages, configure, settings } = siteServer(scope, inImage(target, folder), singlePage);
  const shipped = [settings, ...copiesOf(target, framework)];
  return {
    data: {
      runImage,
      basePath: framework.basePath,
      shipped,
      folder: inImage(target, '.'),
      programFolders: [],
      server: undefined,
    },
    contents: { programs: [siteCommand] },
    packages,
    finish: [configure],
  };
}

interface Program {
  readonly project: NodeProject;
  readonly target: Package;
  readonly framework: Framework | undefined;
  /** The framework, if only its output ships. */
  readonly alone: Framework | undefined;
  readonly runsScripts: boolean;
  /** Whether the development dependencies ship too. */
  readonly shipsTools: boolean;
}

export async function programShipping(
  scope: StackScope,
  { project, target, framework, alone, runsScripts, shipsTools }: Program,
): Promise<Shipping> {
  const { workspace, answers } = scope;
  const { command = '' } = answers;
  const isBun = answers.language === 'bun';
  // For a site, a command of the user's may ask for serve, whether or not the project depends on it.
  const addsServe =
    !isBun && framework?.site && /^serve /.test(command) && !Object.hasOwn(dependenciesOf(target), 'serve');
  const server = addsServe ? { spec: 'serve@14', folder: '/opt/serve' } : undefined;
  const binFolders = server
    ? [`${server.folder}/bin`]
    : [inImage(target, 'node_modules/.bin'), '/app/node_modules/.bin'];
  const runtime = isBun ? ['bun', 'bunx'] : ['node', 'npm', 'npx'];
  return {
    data: {
      server,
      basePath: undefined,
      shipped: alone ? copiesOf(target, alone) : [['/app', '/app']],
      folder: inImage(target, '.'),
      programFolders: /^(\w+=\S* )*(node|bun) [^&;|]*$/.test(command) ? [] : [...new Set(binFolders)],
    },
    contents: {
      programs: [
        ...runtime,
        ...(server ? ['serve'] : await installedPrograms(workspace, [project.root, target], shipsTools)),
      ],
      sources: alone ? undefined : await sourcesOf(workspace, target, runsScripts),
      code: alone ? [] : codeOf(scope, target),
      server: serverFile(scope, target),
    },
    init: 'process',
    probe: isBun ? bunProbe : nodeProbe,
    env: { NODE_ENV: 'production', ...(server ? { NO_UPDATE_CHECK: '1' } : serverEnv(scope, target, framework)) },
    finish: [],
  };
}
