import { textAt, textsAt } from '../../../core/files/data.ts';
import { readJson } from '../../../core/files/formats.ts';
import type { Sourced } from '../../../core/files/sourced.ts';
import type { Workspace } from '../../../core/files/workspace.ts';
import type { Detection } from '../../../core/questions/question.ts';
import { callsIn, commandLine, commandsIn } from '../../command.ts';
import { copiesOf } from '../../project/folders.ts';
import { type Listening, listeningEnv, portOf } from '../../project/listening.ts';
import { procfileCommand } from '../../project/procfile.ts';
import { testFolders, unusedFolders } from '../../project/unused.ts';
import { pinnedVersion } from '../../project/version-files.ts';
import { quote } from '../../quote.ts';
import type { Image, Stack, StackScope } from '../../stack.ts';

const manifests = ['deno.json', 'deno.jsonc', 'package.json'];
const entryFiles = ['main', 'server', 'index', 'app', 'src/main', 'src/server', 'src/index'].flatMap((stem) =>
  ['ts', 'tsx', 'js'].map((ending) => `${stem}.${ending}`),
);
const developmentFlag = /^--(watch|unstable-hmr|inspect|env-file|env$)/;
const defaultExport = /^export default \{[^}]*\bfetch\b/m;

async function taskOf(workspace: Workspace, name: string): Promise<Sourced | undefined> {
  for (const file of manifests) {
    const manifest = await readJson(workspace, file);
    const key = file === 'package.json' ? 'scripts' : 'tasks';
    const value = textAt(manifest, key, name) ?? textAt(manifest, key, name, 'command');
    if (value) return { value, source: `${file}: ${key}.${name}` };
  }
  return undefined;
}

/** It has the permissions that the program needs. A framework's own, such as Fresh's `dev.ts`, is not the program. */
async function plainDevTask(workspace: Workspace): Promise<Sourced | undefined> {
  const task = await taskOf(workspace, 'dev');
  const file = /^deno (?:run|serve) (?:-\S+ )*(?:\.\/)?(\S+)$/.exec(task?.value ?? '')?.[1];
  return entryFiles.includes(file ?? '') && / (-A|-[ENRW]+|--allow-\S+) /.test(task?.value ?? '') ? task : undefined;
}

async function detectCommand({ workspace }: StackScope): Promise<Detection> {
  const task = procfileCommand(workspace) ?? (await taskOf(workspace, 'start')) ?? (await plainDevTask(workspace));
  if (task) {
    const lines = (await commandsIn(task.value))?.map(({ words, env }) =>
      commandLine(
        words.filter((word) => !developmentFlag.test(word)),
        env,
      ),
    );
    return { ...task, value: lines?.join(' && ') ?? task.value };
  }
  const file = entryFiles.find((name) => workspace.isFile(name));
  if (!file) return { candidates: [], reason: 'the project has no start task or main.ts' };
  const verb = defaultExport.test(workspace.readText(file) ?? '') ? 'serve' : 'run';
  return { value: `deno ${verb} --allow-env --allow-net --allow-read ${file}`, source: file };
}

/** The modules that the command gives to Deno. */
async function entriesOf({ answers }: StackScope): Promise<string[]> {
  const calls = (await callsIn(answers.command ?? '')).filter(([program]) => program === 'deno');
  return calls.flatMap((words) => words.find((word) => /^[\w.][^=:]*\.[cm]?[jt]sx?$/.test(word)) ?? []);
}

async function listeningOf(scope: StackScope): Promise<Listening | undefined> {
  const file = (await entriesOf(scope)).at(-1) ?? 'the command';
  if (/\bdeno serve\b/.test(scope.answers.command ?? '')) {
    const port = /--port[= ](\d+)/.exec(scope.answers.command ?? '')?.[1] ?? '8000';
    return scope.answers.command?.includes('$PORT')
      ? undefined
      : { file, port, portVariable: undefined, onLoopback: false };
  }
  const text = scope.workspace.readText(file) ?? '';
  if (!/\bserve\(|\.listen\(/.test(text)) return undefined;
  const spelled = /(?:PORT['"]\)+ *(?:\?\?|\|\|) *['"]?|\bport(?::| =) *|\.listen\()(\d{2,5})\b/i.exec(text)?.[1];
  const portVariable = /env(?:\.get\(['"]|\.)(PORT)\b/.exec(text)?.[1];
  const port = spelled ?? (/\bserve\(/.test(text) && !/\bport\b/.test(text) ? '8000' : undefined);
  return { file, port, portVariable, onLoopback: /hostname: *['"](localhost|127\.0\.0\.1)/.test(text) };
}

async function plan(scope: StackScope): Promise<Image> {
  const { workspace, warn } = scope;
  const isLocked = workspace.isFile('deno.lock');
  if (!isLocked) warn('there is no deno.lock, so builds may differ; run deno install, then this again');
  const inputs = [...manifests, 'deno.lock', 'import_map.json'].filter((file) => workspace.isFile(file));
  const settings = await Promise.all(manifests.map((file) => readJson(workspace, file)));
  // Members and an import map elsewhere come only with the sources.
  const standsAlone = settings.every((data) =>
    ['workspace', 'workspaces', 'importMap'].every((key) => textsAt(data, key).length === 0),
  );
  const install = `deno install${isLocked ? ' --frozen' : ''}`;
  const builds = (await taskOf(workspace, 'build')) !== undefined;
  const entries = await entriesOf(scope);
  const listening = await listeningOf(scope);
  const tests = unusedFolders(scope, '.', testFolders, /\.[cm]?[jt]sx?$/);
  const early = standsAlone && inputs.length > 0;
  return {
    template: 'dockerfile/deno',
    data: {
      inputs: early ? copiesOf(workspace, inputs) : [],
      install: early ? [install] : [],
      finish: [
        ...(early ? [] : [install]),
        ...(builds ? ['deno task build'] : []),
        // What a module imports by its address is in no manifest.
        ...(entries.length > 0 ? [`deno install --entrypoint ${entries.map(quote.word).join(' ')}`] : []),
        ...(tests.length > 0 ? [`rm -rf ${tests.join(' ')}`] : []),
      ],
    },
    contents: { programs: ['deno'], sources: { folder: '.', makes: () => builds }, server: listening?.file },
    secrets: [{ id: 'npmrc', target: '/root/.npmrc' }],
    probe: (url) => ['deno', 'eval', 'Deno.exit((await fetch(Deno.args[0])).ok ? 0 : 1)', url],
    init: 'process',
    env: { DENO_NO_UPDATE_CHECK: '1', ...listeningEnv(scope, listening) },
    ignored: ['**/.npmrc', '**/node_modules', 'coverage', ...(builds ? ['_fresh'] : [])],
    needed: inputs,
  };
}

export const stack: Stack = {
  async detectRuntimeVersion({ workspace }) {
    const pin = await pinnedVersion(workspace, ['deno'], ['.dvmrc', '.deno-version']);
    // Deno's images have only whole versions, and Deno 1 installs in another way.
    return pin && /^v?[2-9]\.\d+\.\d+$/.test(pin.value) ? pin : undefined;
  },
  detectCommand,
  detectPort: async (scope) => portOf(await listeningOf(scope)),
  plan,
};
