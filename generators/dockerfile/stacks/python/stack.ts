import path from 'node:path';
import { textsAt } from '../../../core/files/data.ts';
import type { Detection } from '../../../core/questions/question.ts';
import { listing } from '../../../text/phrases.ts';
import { netrc } from '../../build-stage.ts';
import { commandLine, portIn, usesPort } from '../../command.ts';
import { warnOfBrowser } from '../../project/browsers.ts';
import { copiesOf } from '../../project/folders.ts';
import { healthRouteIn } from '../../project/health.ts';
import { type Listening, listeningEnv, portOf } from '../../project/listening.ts';
import { memberAmong } from '../../project/members.ts';
import type { Source } from '../../project/source-files.ts';
import { testFolders, unusedFolders } from '../../project/unused.ts';
import { quote } from '../../quote.ts';
import type { Image, Stack, StackScope } from '../../stack.ts';
import { additionsFor, lacksPkgResources } from './additions.ts';
import { backendFolder } from './backend.ts';
import { installedPrograms, pythonProbe } from './contents.ts';
import { type Dependencies, dependenciesOf } from './dependencies.ts';
import { djangoEnv, djangoSite, requiredVariables } from './django.ts';
import { reachOf, warnOfMissingModules } from './imports.ts';
import { detectInstaller, installerOf, pipCache } from './installers.ts';
import { entrySources, listeningIn } from './listening.ts';
import { localOutput } from './local-output.ts';
import { debianPackages, mayNotRun, misfit } from './native.ts';
import { type Package, readProject, shippedPackage } from './project.ts';
import { parseRequirement } from './requirements.ts';
import { serverIn, warnOfSkippedSetUp } from './servers.ts';
import { detectStart, webCommand } from './start.ts';
import { detectPythonVersion } from './version.ts';

/** The variable that tells each build plugin the version which it would take from git. */
const versionVariables: Readonly<Record<string, string>> = {
  'hatch-vcs': 'SETUPTOOLS_SCM_PRETEND_VERSION',
  'setuptools-scm': 'SETUPTOOLS_SCM_PRETEND_VERSION',
  'poetry-dynamic-versioning': 'POETRY_DYNAMIC_VERSIONING_BYPASS',
  'uv-dynamic-versioning': 'UV_DYNAMIC_VERSIONING_BYPASS',
};

async function detectModule({ workspace, answers }: StackScope): Promise<Detection> {
  const { root, members } = await readProject(workspace);
  if (members.length === 0 || answers.tool !== 'uv' || root.scripts.length > 0) return undefined;
  if (workspace.isFile('main.py') || webCommand(workspace, await dependenciesOf(workspace, 'uv', root)))
    return undefined;
  const runnable: Package[] = [];
  for (const member of members) {
    const dependencies = await dependenciesOf(workspace, answers.tool, member);
    if (member.scripts.length > 0 || webCommand(workspace.at(member.folder), dependencies)) runnable.push(member);
  }
  return memberAmong(runnable.map(({ name, folder, file }) => ({ name: name ?? folder, file })));
}

/** WhiteNoise serves only the files that were collected, so the build collects them. */
function collectStatic({ workspace, warn }: StackScope, target: Package, dependencies: Dependencies): string[] {
  const site = dependencies.has('whitenoise') ? djangoSite(workspace.at(target.folder)) : undefined;
  if (!site || !/^STATIC_ROOT\b/m.test(site.settings)) return [];
  const required = requiredVariables(site);
  const unknown = required.filter(
    (name) => !/SECRET|PASSWORD|_KEY$|TOKEN|HOSTS?$|USER|NAME$|^DATABASE_URL$/.test(name),
  );
  if (unknown.length > 0) {
    warn(`the settings need ${listing(unknown, 'and')}, so the build cannot run collectstatic; run it in --command`);
    return [];
  }
  const env = Object.fromEntries(required.map((name) => [name, name === 'DATABASE_URL' ? 'sqlite://' : 'unused']));
  if (site.production) env.DJANGO_SETTINGS_MODULE = site.production;
  const manage = path.posix.join(target.folder, site.folder, 'manage.py');
  return [commandLine(['python', manage, 'collectstatic', '--no-input'], env)];
}

function versionEnv({ answers }: StackScope, { manifest }: Package): Record<string, string> {
  const plugins = textsAt(manifest, 'build-system', 'requires').flatMap(parseRequirement);
  const names = plugins.flatMap(({ name }) => (Object.hasOwn(versionVariables, name) && versionVariables[name]) || []);
  return Object.fromEntries(names.map((name) => [name, /^\d+(\.\d+)*/.exec(answers.imageVersion ?? '')?.[0] ?? '0']));
}

function serverEnv({ answers: { command = '', port } }: StackScope): Record<string, string> {
  if (!port) return {};
  // With PORT set, gunicorn listens there on every interface.
  const [host, portVariable = 'PORT'] = serverIn(command)?.addressVariables ?? [];
  const namesPort = usesPort(command) || portIn(command) !== undefined;
  return {
    ...(host && !command.includes('--host') && { [host]: '0.0.0.0' }),
    ...(!namesPort && { [portVariable]: String(port) }),
  };
}

/** A build backend stops if the files that the metadata names are missing. */
function packageFiles({ workspace }: StackScope, { folder, file, manifest }: Package): string[] {
  const readmes = [...textsAt(manifest, 'project', 'readme'), ...textsAt(manifest, 'tool', 'poetry', 'readme')];
  const named = [...readmes, ...textsAt(manifest, 'project', 'license', 'file'), 'src'];
  return [file, ...named.map((name) => path.posix.join(folder, name))].filter((name) => workspace.exists(name));
}

async function startSources(scope: StackScope): Promise<Source[]> {
  return entrySources(scope.workspace, (await shippedPackage(scope)).folder, scope.answers.command ?? '');
}

/** Nothing where the command names a server, which then decides the address. */
async function listeningOf(scope: StackScope): Promise<Listening | undefined> {
  const { workspace, answers } = scope;
  if (serverIn(answers.command ?? '')) return undefined;
  return listeningIn(
    await startSources(scope),
    await dependenciesOf(workspace, answers.tool, await shippedPackage(scope)),
  );
}

async function plan(scope: StackScope): Promise<Image> {
  const { workspace, answers, warn } = scope;
  const { tool, command = '', runtimeVersion: version = '' } = answers;
  const project = await readProject(workspace);
  const target = await shippedPackage(scope);
  const dependencies = await dependenciesOf(workspace, tool, target);
  const editable = !target.scripts.includes(command.split(' ')[0] ?? '');
  const server = serverIn(command);
  const missing = server?.requirement && !dependencies.has(server.name) ? server.requirement : undefined;
  const addsSetuptools = server?.name === 'gunicorn' && lacksPkgResources(dependencies);
  const additions = additionsFor(dependencies);
  const added = [
    ...(missing ? [missing] : []),
    ...(addsSetuptools ? ['setuptools<81'] : []),
    ...additions.flatMap(({ requirements }) => requirements),
  ];
  const installer = installerOf(tool, { ...project, workspace, target, version, editable, added });
  if (installer.lockWith) {
    warn(`not every dependency is locked, so builds may differ; run ${installer.lockWith}, then this again`);
  }
  if (missing) warn(`${server?.name} is not among the dependencies, so the image installs it unlocked; add it to them`);
  for (const { warning } of additions) warn(warning);
  const entries = (await startSources(scope)).map(({ file }) => file);
  const folders = [target, ...project.members].map(({ folder }) => folder);
  const reach = reachOf(scope, entries, folders, dependencies);
  if (server) warnOfSkippedSetUp(scope, reach.code, server.name);
  // A package that pip installs may require more than can be read here.
  if (tool !== 'pip' || installer.finish.length === 0) warnOfMissingModules(scope, reach, dependencies);
  const outdated = [...dependencies.values()].find((dependency) => mayNotRun(dependency, version));
  if (outdated) warn(`${misfit(outdated, version)}; upgrade it, or give an older --runtime-version`);
  const debian = debianPackages(dependencies, version);
  const shipsSources = editable || installer.links === true;
  const listening = await listeningOf(scope);
  const site = djangoSite(workspace.at(target.folder));
  const tests = unusedFolders(scope, target.folder, testFolders, /\.py$/);
  const removal = tests.length > 0 ? [`rm -rf ${tests.map(quote.word).join(' ')}`] : [];
  warnOfBrowser(scope, [...dependencies.keys()]);
  return {
    template: 'dockerfile/python',
    data: {
      installer,
      pipCache,
      inputs: copiesOf(workspace, installer.inputs),
      setUp: [
        ...(installer.provision ? [`pip install ${quote.word(installer.provision)}`] : []),
        ...(installer.makesEnvironment ? [] : ['python -m venv /opt/venv']),
      ],
      addsSetuptools,
      fetchesBackend: installer.install.some((line) => line.includes(backendFolder)),
      installsMore: installer.finish.length > 0,
      finish: [
        ...installer.finish,
        ...(shipsSources ? [...collectStatic(scope, target, dependencies), ...removal] : []),
      ],
      shipsSources,
      folder: shipsSources ? path.posix.join('/app', target.folder) : '/home/app',
    },
    contents: {
      programs: [
        ...installedPrograms(dependencies, version),
        ...target.scripts,
        ...(missing && server ? [server.name] : []),
      ],
      sources: shipsSources ? { folder: target.folder, makes: () => false } : undefined,
      code: reach.code,
      server: listening?.file,
    },
    buildPackages: debian.build,
    buildEnv: { ...installer.env, ...versionEnv(scope, target) },
    secrets: [netrc],
    probe: pythonProbe,
    init: server && !server.ignoresSigterm ? undefined : 'process',
    packages: debian.run,
    env: {
      PYTHONUNBUFFERED: '1',
      ...(site && djangoEnv(scope, site)),
      ...(listening ? listeningEnv(scope, listening) : serverEnv(scope)),
    },
    ignored: [...localOutput(scope), ...(dependencies.has('django') ? ['**/db.sqlite3'] : [])],
    needed: [...installer.inputs, ...(installer.finish.length > 0 ? packageFiles(scope, target) : [])],
  };
}

export const stack: Stack = {
  detectTool: detectInstaller,
  detectModule,
  detectRuntimeVersion: detectPythonVersion,
  async detectCommand(scope) {
    const { workspace, answers } = scope;
    const target = await shippedPackage(scope);
    return detectStart(workspace, target, await dependenciesOf(workspace, answers.tool, target), answers.module);
  },
  async detectPort(scope) {
    const server = serverIn(scope.answers.command ?? '');
    if (server) return { value: String(server.port), source: `the usual port of ${server.name}` };
    return portOf(await listeningOf(scope));
  },
  detectHealthcheck: async (scope) => healthRouteIn(await startSources(scope)),
  plan,
};
