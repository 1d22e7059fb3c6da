import path from 'node:path';
import { UsageError } from '../../../lib/errors.ts';
import type { Workspace } from '../../../lib/files/workspace.ts';
import type { Detection } from '../../../lib/questions/question.ts';
import { copiesOf, isInside } from '../../project/folders.ts';
import { memberAmong } from '../../project/members.ts';
import type { Image, Stack, StackScope } from '../../stack.ts';
import { type Framework, frameworkOf } from './frameworks.ts';
import { detectManager, lockAdvice, lockfileOf, managerOf } from './managers.ts';
import {
  allDependenciesOf,
  compilerOutput,
  type Package,
  programsOf,
  readProject,
  scriptOf,
  shippedPackage,
  uses,
} from './project.ts';
import { type Listening, listeningOf, readsEnvExample } from './server.ts';
import { detectStart, isApplication } from './start.ts';
import { stepsOf } from './steps.ts';
import { detectNodeVersion } from './version.ts';

const localOutput = ['**/node_modules', '**/*.tsbuildinfo', '**/*.log', 'coverage'];
const yarnOutput = ['.pnp.*', '.yarn/cache', '.yarn/install-state.gz', '.yarn/unplugged'];
/** They can hold a registry's token, and nothing reads them once the build is done. */
const managerFiles = ['.npmrc', '.yarn', '.yarnrc', '.yarnrc.yml'];

async function detectModule({ workspace }: StackScope): Promise<Detection> {
  const { root, members } = await readProject(workspace);
  const delegates = /^(npm|pnpm|yarn|turbo|lerna|nx|cd|concurrently)\b/.test(scriptOf(root, 'start') ?? '');
  if (members.length === 0 || (!delegates && (await isApplication(workspace, root)))) return undefined;
  const runs = await Promise.all(members.map((member) => isApplication(workspace, member)));
  const applications = members.filter((_, index) => runs[index]);
  const programs = members.filter((member) => Object.keys(programsOf(member)).length > 0);
  return memberAmong(applications.length > 0 ? applications : programs);
}

/** The framework, if the container runs its build output and so needs nothing else. */
function standingAlone({ answers }: StackScope, framework: Framework | undefined): Framework | undefined {
  return framework?.output && framework.command === answers.command ? framework : undefined;
}

/** What the project's own code says about its address, where that code is what listens. */
function ownListening(scope: StackScope, target: Package, framework: Framework | undefined): Listening | undefined {
  return standingAlone(scope, framework)
    ? undefined
    : listeningOf(scope.workspace, target, scope.answers.command ?? '');
}

async function detectPort(scope: StackScope): Promise<Detection> {
  const target = await shippedPackage(scope);
  const framework = await frameworkOf(scope.workspace, target);
  const listening = ownListening(scope, target, framework);
  if (listening?.port) return { value: listening.port, source: listening.file };
  if (framework) return { value: String(framework.port), source: `${target.file}: ${framework.dependency}` };
  return listening && { value: '3000', source: `${listening.file}: ${listening.portVariable}` };
}

/** Dependencies on the project's own files, which the install must see. */
function localDependencies(packages: readonly Package[], hasMembers: boolean): string[] {
  return packages.flatMap((member) =>
    Object.entries(allDependenciesOf(member)).flatMap(([name, spec]) => {
      const place = /^(?:(?:file|link|portal):|(?=\.\.?\/))(.+)/.exec(String(spec))?.[1];
      const file = place && path.posix.join(member.folder, place).replace(/\/$/, '');
      if ((file && !isInside(file)) || (!hasMembers && String(spec).startsWith('workspace:'))) {
        throw new UsageError(
          `${member.file} takes ${name} from outside this folder; run this in the folder that holds both, with --module`,
        );
      }
      return file && !packages.some(({ folder }) => folder === file) ? [file] : [];
    }),
  );
}

/** The slim image has neither a compiler nor git. */
function buildPackages(workspace: Workspace, packages: readonly Package[], lockfile: string | undefined): string[] {
  const specs = packages.flatMap((member) => Object.values(allDependenciesOf(member)).map(String));
  const addOns = ['better-sqlite3', 'sqlite3', 'node-pty', 'canvas', 'node-gyp', 'node-addon-api', 'nan'];
  const compiles =
    packages.some((member) => uses(member, ...addOns)) ||
    /prebuild-install|node-pre-gyp|[/\s"]nan[@"]/.test((lockfile && workspace.readText(lockfile)) || '');
  const clones = specs.some((spec) => /^(git(\+\w+)?:|github:|[\w-]+\/[\w.-]+(#|$))/.test(spec));
  return [...(clones ? ['ca-certificates', 'git'] : []), ...(compiles ? ['g++', 'make', 'python3'] : [])];
}

function serverEnv(scope: StackScope, target: Package, framework: Framework | undefined): Record<string, string> {
  const { answers, warn } = scope;
  const { port } = answers;
  if (!port) return {};
  const listening = ownListening(scope, target, framework);
  const host = listening?.hostVariable ?? framework?.hostVariable;
  const isFixed = listening && !listening.portVariable;
  if (listening?.onLoopback) {
    warn(`${listening.file} listens only on localhost, which nothing outside a container can reach; use 0.0.0.0`);
  }
  if (isFixed && Number(listening.port) !== port) {
    warn(`${listening.file} listens on port ${listening.port}, but --port exposes ${port}; have it read PORT`);
  }
  return { ...(host && { [host]: '0.0.0.0' }), ...(!isFixed && { [listening?.portVariable ?? 'PORT']: String(port) }) };
}

async function plan(scope: StackScope): Promise<Image> {
  const { workspace, answers, warn } = scope;
  const project = await readProject(workspace);
  const target = await shippedPackage(scope);
  const packages = [project.root, ...project.members];
  const manager = managerOf(scope, project, target);
  const lockfile = lockfileOf(workspace, answers.tool);
  const present = (files: readonly string[]): string[] => files.filter((file) => workspace.exists(file));
  const inputs = [
    ...packages.map(({ file }) => file),
    ...(lockfile ? [lockfile] : []),
    ...present([...manager.settings, ...localDependencies(packages, project.members.length > 0)]),
  ];
  if (!lockfile) warn(`there is no lockfile, so builds may differ; ${lockAdvice(workspace, answers.tool)}`);
  if (/(^|&& )(pnpm|yarn) /.test(answers.command ?? '')) {
    warn('--command needs a package manager, which the image does not ship; name the program itself');
  }
  const framework = await frameworkOf(workspace, target);
  const { output, server, basePath, warnings = [] } = standingAlone(scope, framework) ?? {};
  for (const warning of warnings) warn(warning);
  const within = (file: string): string => path.posix.join(target.folder, file);
  const isModernYarn = manager.env?.YARN_NODE_LINKER !== undefined;
  const leftovers = [
    ...managerFiles.filter((file) => workspace.exists(file) || (isModernYarn && file === '.yarn')),
    ...present(project.members.map(({ folder }) => `${folder}/.npmrc`)),
    ...(framework?.cache ? [within(framework.cache)] : []),
  ];
  const steps = stepsOf(manager, project, target, output ? undefined : leftovers, framework?.buildPrefix);
  const inImage = (file: string): string => path.posix.join('/app', within(file)).replace(/\/$/, '');
  const built = (framework?.built ?? ['dist']).map((name) => (project.members.length > 0 ? `**/${name}` : name));
  const compiled = await compilerOutput(workspace, target);
  const prisma = uses(target, '@prisma/client') ? ['openssl'] : [];
  const example = readsEnvExample(workspace, target, answers.command ?? '') ? ['.env.example'] : [];
  const binFolders = server ? [`${server.folder}/bin`] : [inImage('node_modules/.bin'), '/app/node_modules/.bin'];
  return {
    template: 'dockerfile/node',
    data: {
      manager,
      server,
      basePath,
      buildEnv: { ...manager.env, ...framework?.buildEnv },
      steps,
      inputs: copiesOf(workspace, inputs),
      buildPackages: [...buildPackages(workspace, packages, lockfile), ...prisma],
      shipped: output?.map((pair) => pair.map(inImage)) ?? [['/app', '/app']],
      folder: inImage('.'),
      programFolders: /^(\w+=\S* )*node [^&;|]*$/.test(answers.command ?? '') ? [] : [...new Set(binFolders)],
    },
    init: 'process',
    packages: prisma,
    env: { NODE_ENV: 'production', ...(server?.env ?? serverEnv(scope, target, framework)) },
    ignored: [
      ...localOutput,
      ...(steps.builds ? new Set([...built, ...(compiled ? [compiled] : [])]) : []),
      ...(isModernYarn ? yarnOutput : []),
    ],
    needed: [...inputs, ...present(['src', 'tsconfig.json', ...example].map(within))],
  };
}

export const stack: Stack = {
  detectTool: detectManager,
  detectModule,
  detectRuntimeVersion: detectNodeVersion,
  detectCommand: async (scope) => detectStart(scope.workspace, await shippedPackage(scope), scope.answers.module),
  detectPort,
  plan,
};
