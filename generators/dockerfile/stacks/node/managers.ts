import { dataAt, textAt } from '../../../core/files/data.ts';
import type { Workspace } from '../../../core/files/workspace.ts';
import { quote } from '../../quote.ts';
import type { StackScope } from '../../stack.ts';
import { hasAddOns } from './dependencies.ts';
import { declaredManager, lockfileOf, type ManagerName } from './lockfiles.ts';
import type { LockFaults } from './npm-lock.ts';
import { type NodeProject, type Package, uses } from './project.ts';

/** How one package manager does each step. */
export interface Manager {
  /** The arguments of `npm install --global` that provide it. Corepack is not in the images of Node 25 and later. */
  readonly provision?: string | undefined;
  readonly cache: string;
  readonly env?: Readonly<Record<string, string>>;
  /** Files that it reads beside the manifests, if they are there. */
  readonly settings: readonly string[];
  readonly install: string;
  /** Missing where such an install would not check the lockfile. */
  readonly installProduction?: string;
  /** Takes the development dependencies out. */
  readonly prune: readonly string[];
  /** Whether `prune` runs the project's own install scripts. */
  readonly pruneRunsScripts: boolean;
  /** Yarn 2 or later, which keeps its state in the project's folder. */
  readonly isModernYarn?: boolean;
  /** The command that takes keys out of the package.json in a folder. Default: npm's. */
  forget?(keys: string, folder: string): string;
  /** Installs one more development dependency. */
  add(spec: string, member: Package): string;
  run(script: string, member: Package): string;
  /** Runs a program that `member` depends on, in its folder. */
  exec(command: string, member: Package): string;
}

interface Situation extends NodeProject, Pick<LockFaults, 'leniency'> {
  readonly workspace: Workspace;
  readonly target: Package;
  readonly lockfile: string | undefined;
  /** Whether there is a lockfile, and it has every dependency. */
  readonly isComplete: boolean;
  /** Whether `engines` rules out the image's Node, at which only Yarn 1 stops. */
  readonly ignoresEngines: boolean;
  /** The version that package.json asks for. */
  readonly version: string | undefined;
  /** 0 in an image that has Bun in Node's place. */
  readonly nodeMajor: number;
}

/** Takes keys out of a package.json. npm refuses any command where devEngines names another package manager. */
export function npmDelete({ manifest }: Package, keys: string): string {
  return `npm pkg delete${dataAt(manifest, 'devEngines') ? ' --force' : ''} ${keys}`;
}

function npm({ isComplete, leniency, root, target, version }: Situation): Manager {
  const option = leniency ? ` ${leniency}` : '';
  const install = `npm ${isComplete ? 'ci' : 'install'}${option}`;
  const within = (member: Package): string => (member === root ? '' : ` --workspace ${quote.word(member.folder)}`);
  const only = within(target);
  return {
    provision: version && quote.word(`npm@${version}`),
    cache: '/root/.npm',
    settings: ['.npmrc'],
    install,
    installProduction: `${install} --omit=dev${only && `${only} --include-workspace-root`}`,
    prune: [`npm prune${option} --omit=dev --ignore-scripts`],
    pruneRunsScripts: false,
    add: (spec, member) => `npm install${option} --save-dev${within(member)} ${spec}`,
    run: (script, member) => `npm run ${script}${within(member)}`,
    exec: (command, member) => `npx${within(member)} ${command}`,
  };
}

/** The pnpm that wrote such a project's files. */
function pnpmMajor({ workspace, lockfile, nodeMajor, root, members }: Situation): string {
  const lock = (lockfile && workspace.readText(lockfile)) || '';
  const format = Number(/^lockfileVersion: ['"]?([\d.]+)/m.exec(lock)?.[1] ?? 9);
  if (format < 5.4) return '6';
  if (format < 6) return '7';
  if (format < 9 || nodeMajor < 18) return '8';
  const settings = workspace.readText('pnpm-workspace.yaml') ?? '';
  if (nodeMajor >= 22 && (lock.startsWith('---') || /^allowBuilds:/m.test(settings))) return '11';
  // 9 and 10 write the same lockfile, but 10 runs a dependency's build only where the project's settings allow it.
  const showsTen =
    /^(?!packages|catalog)\w+:/m.test(settings) ||
    /sha256-|hash: \w{64}/.test(lock) ||
    /BuiltDependencies/.test(JSON.stringify(root.manifest));
  return !showsTen && hasAddOns(workspace, [root, ...members], lockfile) ? '9' : '10';
}

/** pnpm refuses to run outside `engines.pnpm`. A mere minimum that `major` meets leaves the choice to the lockfile. */
function pnpmInEngines({ manifest }: Package, major: string): string {
  const range = textAt(manifest, 'engines', 'pnpm')?.trim() ?? '*';
  const least = /^>=? ?(\d+)[\d.]*$/.exec(range)?.[1];
  if (least) return String(Math.max(Number(least), Number(major)));
  return range === '*' ? major : range;
}

function pnpm(situation: Situation): Manager {
  const { workspace, lockfile, root, members, target, version } = situation;
  const settings = ['pnpm-workspace.yaml', '.npmrc'].map((file) => workspace.readText(file)).join('\n');
  // With a global virtual store, node_modules would only link into the cache.
  const isGlobal = /^enable-?global-?virtual-?store *[:=] *true/im.test(settings);
  const program = isGlobal ? 'pnpm --config.enable-global-virtual-store=false' : 'pnpm';
  const install = `${program} install${lockfile ? ' --frozen-lockfile' : ''}`;
  const filter = (member: Package, suffix = ''): string => {
    const selector = textAt(member.manifest, 'name') ?? `{./${member.folder}}`;
    return member === root ? '' : ` --filter ${quote.word(selector + suffix)}`;
  };
  const installProduction = `${install} --prod${filter(target, '...')}`;
  const installed = [root, ...members].map(({ folder }) => quote.word(`${folder}/node_modules`.replace(/^\.\//, '')));
  return {
    provision: quote.word(`pnpm@${version ?? pnpmInEngines(root, pnpmMajor(situation))}`),
    cache: '/root/.local/share/pnpm/store',
    settings: ['.npmrc', '.pnpmfile.cjs', '.pnpmfile.mjs', 'pnpm-workspace.yaml', 'patches'],
    install,
    installProduction,
    // In a workspace, pnpm prune leaves the members' development dependencies. Without CI it stops to ask; but some
    // build tools take CI to mean that a warning is an error, so only this command has it.
    prune:
      members.length > 0
        ? [`rm -rf ${installed.join(' ')}`, installProduction]
        : [`CI=true ${program} prune --prod --ignore-scripts`],
    pruneRunsScripts: members.length > 0,
    add: (spec, member) => `${program}${filter(member)} add --save-dev ${spec}`,
    run: (script, member) => `${program}${filter(member)} run ${script}`,
    exec: (command, member) => `${program}${filter(member)} exec ${command}`,
  };
}

/** The last Yarn to write each format of lockfile. A later one rewrites it, which an immutable install refuses. */
const yarnOfFormat: Readonly<Record<string, string>> = { 4: '3.0', 5: '3.1', 6: '3', 7: '4.13', 8: '4.13', 9: '4.14' };

/** The Yarn that wrote such a project's files. */
function yarnLine(lock: string | undefined, settings: string | undefined): string {
  if (!lock) return settings ? '4' : '1';
  const [, format, cacheKey] = /^__metadata:\s+version: (\d+)(?:\s+cacheKey: (\d+))?/m.exec(lock) ?? [];
  if (!format) return '1';
  return Number(cacheKey) < 8 ? '2' : (yarnOfFormat[format] ?? '4');
}

function yarn(situation: Situation): Manager {
  const { workspace, lockfile, isComplete, ignoresEngines, root, members, target, version, nodeMajor } = situation;
  const within = (member: Package): string => (member === root ? '' : ` workspace ${quote.word(member.name)}`);
  const add: Manager['add'] = (spec, member) => `yarn${within(member)} add --dev ${spec}`;
  const run: Manager['run'] = (script, member) => `yarn${within(member)} run ${script}`;
  const settings = workspace.readText('.yarnrc.yml');
  const lock = lockfile && workspace.readText(lockfile);
  const release = version ?? /^yarnPath:.*yarn-(\d+\.\d+\.\d+)/m.exec(settings ?? '')?.[1];
  const line = yarnLine(lock, settings);
  const major = Number(/\d+/.exec(release ?? '')?.[0] ?? Number.parseInt(line, 10));
  if (major === 1) {
    const install = isComplete ? 'yarn install --frozen-lockfile' : 'yarn install';
    return {
      provision: nodeMajor >= 26 ? quote.word(`yarn@${release ?? '1.22.22'}`) : undefined,
      cache: '/usr/local/share/.cache/yarn,sharing=locked',
      ...(ignoresEngines && { env: { YARN_IGNORE_ENGINES: 'true' } }),
      settings: ['.npmrc', '.yarnrc', '.yarn/releases'],
      install,
      installProduction: `${install} --production`,
      prune: [`${install} --production`],
      pruneRunsScripts: true,
      add,
      run,
      exec: run,
    };
  }
  const focus = `yarn workspaces focus --production${target === root ? '' : ` ${quote.word(target.name)}`}`;
  const lacksFocus = major < 4 && !settings?.includes('plugin-workspace-tools');
  // The plugin that brings that command is in no registry. A plain install drops what the manifests no longer name.
  const everywhere = members.length > 0 ? ' --workspaces --include-workspace-root' : '';
  const reinstall = [`${npmDelete(root, 'devDependencies')}${everywhere}`, 'yarn install --no-immutable'];
  // Yarn 2's last release is not in this package.
  const provided = major === 2 ? '2' : (release ?? line);
  return {
    // It takes the place of the Yarn 1 that older images have.
    provision: `${nodeMajor < 26 ? '--force ' : ''}${quote.word(`@yarnpkg/cli-dist@${provided}`)}`,
    cache: '/root/.yarn/berry/cache',
    // Plug'n'Play would need Yarn and its cache in the image that ships.
    env: { YARN_NODE_LINKER: 'node-modules', ...(major < 4 && { YARN_ENABLE_GLOBAL_CACHE: 'true' }) },
    settings: ['.yarnrc.yml', '.yarn/releases', '.yarn/plugins', '.yarn/patches'],
    install: lockfile ? 'yarn install --immutable' : 'yarn install',
    prune: lacksFocus ? reinstall : [focus],
    pruneRunsScripts: true,
    isModernYarn: true,
    add,
    run,
    exec: run,
  };
}

function bun({ lockfile, root, members, target, version, nodeMajor }: Situation): Manager {
  const install = lockfile ? 'bun install --frozen-lockfile' : 'bun install';
  const at = (folder: string): string => (folder === '.' ? '' : ` --cwd=${quote.word(folder)}`);
  const installed = [root, ...members].map(({ folder }) => quote.word(`${folder}/node_modules`.replace(/^\.\//, '')));
  return {
    provision: nodeMajor ? quote.word(`bun@${version ?? 1}`) : undefined,
    cache: '/root/.bun/install/cache',
    settings: ['.npmrc', 'bunfig.toml', 'patches'],
    install,
    installProduction: `${install} --production`,
    // A new install would lose the client that Prisma has made in node_modules.
    prune: uses(target, '@prisma/client') ? [] : [`rm -rf ${installed.join(' ')}`, `${install} --production`],
    pruneRunsScripts: true,
    ...(!nodeMajor && { forget: (keys, folder) => `bun pm${at(folder)} pkg delete ${keys}` }),
    add: (spec, member) => `bun add${at(member.folder)} --dev ${spec}`,
    run: (script, member) => `bun run${at(member.folder)} ${script}`,
    exec: (command, member) => `bun run${at(member.folder)} ${command}`,
  };
}

/** Bun is its own package manager. */
export function toolOf({ answers }: StackScope): string | undefined {
  return answers.language === 'bun' ? 'bun' : answers.tool;
}

export function managerOf(
  scope: StackScope,
  project: NodeProject,
  target: Package,
  found: Pick<Situation, 'isComplete' | 'leniency' | 'ignoresEngines'>,
): Manager {
  const { workspace, answers } = scope;
  const tool = toolOf(scope);
  const { name, version } = declaredManager(project.root);
  const lockfile = lockfileOf(workspace, tool);
  return { npm, pnpm, yarn, bun }[tool as ManagerName]({
    ...project,
    workspace,
    target,
    lockfile,
    ...found,
    version: name === tool ? version : undefined,
    nodeMajor: answers.language === 'bun' ? 0 : Number.parseInt(answers.runtimeVersion ?? '', 10),
  });
}
