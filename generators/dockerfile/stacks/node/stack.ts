import path from 'node:path';
import type { Detection } from '../../../core/questions/question.ts';
import { quoted } from '../../../text/phrases.ts';
import { warnOfBrowser } from '../../project/browsers.ts';
import { copiesOf } from '../../project/folders.ts';
import { memberAmong } from '../../project/members.ts';
import type { Image, Stack, StackScope } from '../../stack.ts';
import { valuesOf } from '../../variables.ts';
import { detectBunVersion, startForBun } from './bun.ts';
import { prismaEnv } from './dependencies.ts';
import { developmentNeed, scriptsRunBy } from './development.ts';
import { frameworkOf, standingAlone } from './frameworks.ts';
import { warnOfMissingImports } from './imports.ts';
import { installOf } from './install.ts';
import { detectManager } from './lockfiles.ts';
import {
  compilerOutput,
  dependenciesOf,
  type Package,
  programsOf,
  readProject,
  scriptOf,
  shippedPackage,
  uses,
} from './project.ts';
import { publicValues } from './public-values.ts';
import { detectHealthcheck, detectPort } from './server.ts';
import { programShipping, siteShipping } from './shipping.ts';
import { readsEnvExample, unusedSources } from './sources.ts';
import { detectStart, isApplication } from './start.ts';
import { stepsOf } from './steps.ts';
import { detectNodeVersion } from './version.ts';

/** Nothing reads them once the build is done. */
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

function warnOfFlags({ answers, warn }: StackScope, target: Package): void {
  // npm has a start script of its own.
  const unknown = scriptsRunBy(answers.command ?? '').find((name) => name !== 'start' && !scriptOf(target, name));
  if (unknown) warn(`the image will not start: ${target.file} has no script ${quoted(unknown)}; mend --command`);
  if (scriptOf(target, 'build') && valuesOf(answers.buildVariables).NODE_ENV === 'production') {
    warn('with NODE_ENV=production, the install may leave out the tools that the build needs; drop that --build-env');
  }
}

async function plan(scope: StackScope): Promise<Image> {
  const { workspace, answers, warn } = scope;
  const project = await readProject(workspace);
  const target = await shippedPackage(scope);
  const { manager, logins, inputs, debianPackages, ignored } = await installOf(scope, project, target);
  const present = (files: readonly string[]): string[] =>
    files.filter((file) => workspace.exists(file) && !logins.files.includes(file));
  const within = (file: string): string => path.posix.join(target.folder, file);
  warnOfBrowser(scope, Object.keys(dependenciesOf(target)));

  const framework = await frameworkOf(workspace, target);
  const alone = standingAlone(scope, framework);
  for (const warning of alone?.warnings ?? []) warn(warning);
  if (!alone || alone.site || uses(target, 'next')) await warnOfMissingImports(scope, target, alone !== undefined);
  if (alone && !scriptOf(target, 'build')) {
    warn(`the image will not build: ${target.file} has no build script to make ${alone.output?.[0]?.[0]}; add one`);
  }
  warnOfFlags(scope, target);
  const leftovers = [
    ...managerFiles.filter((file) => present([file]).length > 0 || (manager.isModernYarn && file === '.yarn')),
    ...present(project.members.map(({ folder }) => `${folder}/.npmrc`)),
    // Prisma compiles its settings there.
    ...(uses(target, 'prisma') ? [within('node_modules/.cache')] : []),
    ...(alone ? [] : await unusedSources(scope, target)),
    ...(framework?.cache ? [within(framework.cache)] : []),
  ];
  const need = alone ? undefined : await developmentNeed(scope, target);
  if (need) warn(`${need}, so all of devDependencies ships; move it to dependencies for a smaller image`);
  const substitute = /\bbuild\b/.test(answers.command ?? '') ? framework?.substitute : undefined;
  if (substitute) {
    warn(
      `${framework?.dependency} builds no server, so the build installs ${substitute.spec} unlocked; change to that`,
    );
  }
  const shipsTools = need !== undefined;
  const steps = stepsOf(
    manager,
    project,
    target,
    alone ? { buildPrefix: alone.buildPrefix } : { leftovers, shipsTools, substitute },
  );
  const { finish, ...shipping } = alone?.site
    ? siteShipping(scope, target, alone)
    : await programShipping(scope, { project, target, framework, alone, shipsTools, runsScripts: steps.runsScripts });

  const built = (framework?.built ?? ['dist']).map((name) => (project.members.length > 0 ? `**/${name}` : name));
  const compiled = await compilerOutput(workspace, target);
  const prismaPackages = uses(target, '@prisma/client') ? ['openssl'] : [];
  const example = readsEnvExample(workspace, target, answers.command ?? '') ? ['.env.example'] : [];
  return {
    packages: prismaPackages,
    ...shipping,
    template: 'dockerfile/node',
    data: {
      ...shipping.data,
      manager,
      steps: { ...steps, finish: [...steps.finish, ...finish] },
      needsLogin: logins.secrets.some(({ from }) => from),
      inputs: copiesOf(workspace, inputs),
    },
    buildPackages: [...debianPackages, ...prismaPackages],
    buildEnv: { ...manager.env, ...framework?.buildEnv, ...prismaEnv(workspace, target) },
    buildValues: publicValues(scope, target),
    secrets: logins.secrets,
    ignored: [...ignored, ...(steps.builds ? new Set([...built, ...(compiled ? [compiled] : [])]) : [])],
    needed: [...inputs, ...present(['src', 'tsconfig.json', ...example].map(within))],
  };
}

const isBun = ({ answers }: StackScope): boolean => answers.language === 'bun';

async function detectCommand(scope: StackScope): Promise<Detection> {
  const target = await shippedPackage(scope);
  const start = await detectStart(scope.workspace, target, scope.answers.module);
  return isBun(scope) ? startForBun(scope, target, start) : start;
}

/** Bun's too, whose projects differ only in what runs them. */
export const stack: Stack = {
  detectTool: (scope) => (isBun(scope) ? undefined : detectManager(scope)),
  detectModule,
  detectRuntimeVersion: (scope) => (isBun(scope) ? detectBunVersion(scope) : detectNodeVersion(scope)),
  detectCommand,
  detectPort,
  detectHealthcheck,
  plan,
};
