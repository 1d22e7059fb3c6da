import path from 'node:path';
import type { Detection } from '../../../core/questions/question.ts';
import { baseImageTable, compareVersions } from '../../base-images.ts';
import { netrc } from '../../build-stage.ts';
import { chosenBinary, detectBinary, detectBinaryCommand } from '../../project/binaries.ts';
import { copiesOf, filesBelow, isAtOrBelow, tidyPath } from '../../project/folders.ts';
import { healthRouteIn } from '../../project/health.ts';
import { keyFile, warnOfKeys } from '../../project/keys.ts';
import { type Listening, listeningEnv, listeningIn, portOf } from '../../project/listening.ts';
import { filesNamedIn, filesReadBy, outermost, warnOfUnmadeData } from '../../project/run-time-files.ts';
import type { Source } from '../../project/source-files.ts';
import { pinnedVersion } from '../../project/version-files.ts';
import type { Image, Stack, StackScope } from '../../stack.ts';
import { needsCgo } from './cgo.ts';
import { modulePathOf, readProject } from './modules.ts';
import { embeddedBy, type Program, programName, programsOf, sourcesOf } from './packages.ts';
import { warnOfStaleTemplates } from './templ.ts';

const serves = /\bListenAndServe|\bnet\.Listen\(|gin-gonic\/gin"|labstack\/echo|gofiber\/fiber/;
const reads = /\b(Dir|DirFS|Open|ReadFile|ReadDir|Join|Static\w*|Parse(Files|Glob)|AddConfigPath)\(("[^"]*", *)?$/;

function shippedProgram(scope: StackScope): Program {
  return chosenBinary(scope, programsOf(scope.workspace, readProject(scope.workspace)), 'no package has a func main');
}

function shippedSources(scope: StackScope): Source[] {
  const program = shippedProgram(scope);
  const { workspace } = scope;
  return workspace.memo(`go sources ${program.folder}`, () => sourcesOf(workspace, readProject(workspace), program));
}

function detectModule(scope: StackScope): Detection {
  const project = readProject(scope.workspace);
  const root = project.members.find(({ folder }) => folder === '.');
  return detectBinary(scope, programsOf(scope.workspace, project), root ? [programName(modulePathOf(root))] : []);
}

/** Every version that the project names is a minimum, so the newest patch of the highest one meets them all. */
async function detectRuntimeVersion({ workspace }: StackScope): Promise<Detection> {
  const { work, local } = readProject(workspace);
  const named = [...(work ? [work] : []), ...local].flatMap((module) =>
    ['toolchain', 'go'].map((verb) => ({ value: module.all(verb)[0]?.[0] ?? '', source: `${module.file}: ${verb}` })),
  );
  const pin = await pinnedVersion(workspace, ['go', 'golang'], ['.go-version']);
  const [newest] = [...(pin ? [pin] : []), ...named]
    .map(({ value, source }) => ({ value: /^(?:go|v)?(1\.\d+)/.exec(value)?.[1] ?? '0', source }))
    .sort((a, b) => compareVersions(b.value, a.value));
  // A later Go builds a module as its own version did, so only a version file holds the image to an old one.
  const oldest = pin && newest?.source === pin.source ? '1.21' : (baseImageTable.go.usual ?? '');
  return newest && compareVersions(newest.value, oldest) >= 0 ? newest : undefined;
}

const usesGin = ({ text }: Source): boolean => text.includes('gin-gonic/gin"');

/** Without an address, Gin's `Run` reads `PORT`. */
function listeningOf(scope: StackScope): Listening | undefined {
  const sources = shippedSources(scope);
  const gin = sources.find((source) => usesGin(source) && source.text.includes('.Run()'));
  return gin ? { file: gin.file, port: '8080', portVariable: 'PORT', onLoopback: false } : listeningIn(sources, serves);
}

/** The front end's output, where the program names it. It need not exist before the build. */
function builtAssets({ answers: { assets } }: StackScope, sources: readonly Source[]): string[] {
  const folders = assets ? ['dist', 'build', 'out'].map((name) => path.posix.join(assets, name)) : [];
  const strings = sources.flatMap(({ text }) => text.match(/(?<=")[\w./-]+(?=")/g) ?? []).map(tidyPath);
  return folders.filter((folder) => strings.some((text) => isAtOrBelow(text, folder) && text.includes('/')));
}

/** Go 1.25 and 1.26 have the second JSON package only on request. */
function experiments({ answers }: StackScope, sources: readonly Source[]): Record<string, string> {
  const isUsed = sources.some(({ text }) => /"encoding\/json\/(v2|jsontext)"/.test(text));
  return isUsed && /^1\.2[56]\b/.test(answers.runtimeVersion ?? '') ? { GOEXPERIMENT: 'jsonv2' } : {};
}

async function plan(scope: StackScope): Promise<Image> {
  const { workspace, answers, warn } = scope;
  const { work, members, local } = readProject(workspace);
  const program = shippedProgram(scope);
  const sources = shippedSources(scope);
  const manifests = [
    ...(work ? ['go.work', 'go.work.sum'] : []),
    ...local.flatMap(({ file }) => [file, file.replace(/mod$/, 'sum')]),
  ].filter((file) => workspace.isFile(file));
  const isVendored = workspace.isFile('vendor/modules.txt');
  const isLocal = ([name]: readonly string[]): boolean => local.some((module) => modulePathOf(module) === name);
  const hasDependencies = local.some((module) => !module.all('require').every(isLocal));
  const lacksSums = hasDependencies && !isVendored && !manifests.some((file) => file.endsWith('sum'));
  if (lacksSums) warn('there is no go.sum, so dependencies are not verified; run go mod tidy, then this again');

  const embedded = embeddedBy(workspace, sources);
  const missing = embedded.find((file) => !workspace.exists(file));
  if (missing && !answers.assets)
    warn(`go:embed names ${missing}, which does not exist; make it before building the image`);
  const keys = embedded.flatMap((file) => (keyFile.test(file) ? file : filesBelow(workspace, file, keyFile)));
  warnOfKeys(scope, keys);
  warnOfUnmadeData(scope, sources);
  warnOfStaleTemplates(scope);
  const isEmbedded = (file: string): boolean => embedded.some((other) => isAtOrBelow(file, other));
  const read = filesReadBy(workspace, sources, {
    reads,
    code: /\.go$/,
    output: ['bin', ...(workspace.isFile(program.name) ? [program.name] : [])],
  });
  const files = outermost([
    ...[...read, ...builtAssets(scope, sources)].filter((file) => !isEmbedded(file)),
    ...(await filesNamedIn(workspace, answers.command, [])),
  ]);

  const usedAtTop = [...sources.map(({ file }) => file), ...embedded, ...files].map((file) => file.replace(/\/.*/, ''));
  const output = ['bin', 'dist', ...(workspace.isFolder(program.name) ? [] : [program.name])];
  const flags = ['-trimpath', ...(lacksSums && members.length === 1 && !work ? ['-mod=mod'] : [])];
  return {
    template: 'dockerfile/go',
    data: {
      inputs: hasDependencies && !isVendored ? copiesOf(workspace, manifests) : [],
      flags,
      crossCompiles: !needsCgo(scope, local, sources),
      name: program.name,
      target: program.folder === '.' ? '.' : `./${program.folder}`,
      files,
    },
    contents: { programs: [program.name], code: sources, server: listeningOf(scope)?.file },
    buildValues: experiments(scope, sources),
    secrets: [netrc],
    packages: ['ca-certificates'],
    env: {
      ...(sources.some(usesGin) && { GIN_MODE: 'release' }),
      ...listeningEnv(scope, listeningOf(scope)),
    },
    ignored: [...new Set(output)].filter((name) => /^\w[\w.-]*$/.test(name) && !usedAtTop.includes(name)),
    needed: [...new Set([...manifests, ...usedAtTop, ...(isVendored ? ['vendor'] : [])])].filter((file) =>
      workspace.exists(file),
    ),
  };
}

export const stack: Stack = {
  detectModule,
  detectRuntimeVersion,
  detectCommand: (scope) => detectBinaryCommand(scope, shippedProgram(scope)),
  detectPort: (scope) => portOf(listeningOf(scope)),
  detectHealthcheck: (scope) => healthRouteIn(shippedSources(scope)),
  plan,
};
