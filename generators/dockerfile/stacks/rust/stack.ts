import path from 'node:path';
import { type Data, listAt, tableAt, textAt, textsAt } from '../../../core/files/data.ts';
import { readToml } from '../../../core/files/formats.ts';
import type { Workspace } from '../../../core/files/workspace.ts';
import type { Detection } from '../../../core/questions/question.ts';
import { projectSlug } from '../../../text/names.ts';
import { compareVersions } from '../../base-images.ts';
import { chosenBinary, detectBinary, detectBinaryCommand } from '../../project/binaries.ts';
import { keyFile, warnOfKeys } from '../../project/keys.ts';
import type { Listening } from '../../project/listening.ts';
import { listeningEnv, listeningIn, portOf } from '../../project/listening.ts';
import { preferring } from '../../project/narrowing.ts';
import { filesNamedIn, filesReadBy, outermost, warnOfUnmadeData } from '../../project/run-time-files.ts';
import { quote } from '../../quote.ts';
import type { Image, Stack, StackScope } from '../../stack.ts';
import type { RustProject } from './crates.ts';
import { binariesOf, cratesIn, type RustBinary, readProject } from './crates.ts';
import { nativePackages } from './native.ts';
import { type RustSources, sourcesOf } from './sources.ts';
import { sqlxEnv } from './sqlx.ts';
import { channelOf, detectRustVersion, toolchainFiles } from './version.ts';

const { join, dirname } = path.posix;
const serves = /TcpListener|HttpServer::new|\b(axum|warp)::serve|Server::(bind|http|builder)|Iron::new|start_server/;
const reads = /(::(new|open|from)|read_to_string|read_dir|fs::read|\.join)\(("[^"]*", *)?$/;
const cargoFiles = ['Cargo.toml', 'Cargo.lock', '.cargo', ...toolchainFiles];

async function shippedBinary(scope: StackScope): Promise<RustBinary> {
  const { members } = await readProject(scope.workspace);
  const binaries = members.flatMap((crate) => binariesOf(scope.workspace, crate));
  return chosenBinary(scope, binaries, 'no package has a src/main.rs or a [[bin]]');
}

async function detectModule(scope: StackScope): Promise<Detection> {
  const { manifest, members } = await readProject(scope.workspace);
  const defaults = textsAt(manifest, 'workspace', 'default-members').map((folder) => join(folder, '.'));
  const binaries = members.flatMap((crate) => binariesOf(scope.workspace, crate));
  // What `cargo run` would choose from.
  const usual = preferring(binaries, ({ folder }) =>
    defaults.length > 0 ? defaults.includes(folder) : folder === '.',
  );
  const [only, ...others] = new Set(usual.map(({ crate }) => crate));
  const favourites = only && others.length === 0 ? [textAt(only.manifest, 'package', 'default-run'), only.name] : [];
  return detectBinary(
    scope,
    usual,
    favourites.filter((name) => name !== undefined),
  );
}

async function shippedSources(scope: StackScope): Promise<RustSources> {
  return sourcesOf(scope.workspace, await readProject(scope.workspace), await shippedBinary(scope));
}

async function listeningOf(scope: StackScope): Promise<Listening | undefined> {
  return listeningIn((await shippedSources(scope)).sources, serves);
}

async function usesRocket(scope: StackScope): Promise<boolean> {
  return (await shippedBinary(scope)).crate.dependencies.some(({ name }) => name === 'rocket');
}

async function detectPort(scope: StackScope): Promise<Detection> {
  if (!(await usesRocket(scope))) return portOf(await listeningOf(scope));
  const settings = await readToml(scope.workspace, 'Rocket.toml');
  const port = ['global', 'release', 'default'].map((profile) => textAt(settings, profile, 'port')).find(Boolean);
  return port ? { value: port, source: 'Rocket.toml: port' } : { value: '8000', source: 'Cargo.toml: rocket' };
}

async function cargoConfig(workspace: Workspace): Promise<Data> {
  return (await readToml(workspace, '.cargo/config')) ?? readToml(workspace, '.cargo/config.toml');
}

/** The files and folders that the compiler may read, but for secrets. */
function compiledFiles({ crates }: RustProject, { file, crate }: RustBinary, included: readonly string[]): string[] {
  const ownPlace = dirname(file) === '.' ? file : dirname(file);
  return [
    ...crates.flatMap(({ folder }) => ['Cargo.toml', 'src', 'build.rs'].map((item) => join(folder, item))),
    ...(file.startsWith(join(crate.folder, 'src/')) ? [] : [ownPlace]),
    ...included.filter((item) => !keyFile.test(item) && !/\.env\b/.test(item)),
  ];
}

/** The build's own platform, as a word for its shell. */
function thisHost({ answers: { runtimeVersion = '1' } }: StackScope): string {
  const canTell = runtimeVersion === '1' || compareVersions(runtimeVersion, '1.84') >= 0;
  return canTell ? '"$(rustc --print host-tuple)"' : '"$(uname -m)-unknown-linux-gnu"';
}

async function plan(scope: StackScope): Promise<Image> {
  const { workspace, answers, warn } = scope;
  const project = await readProject(workspace);
  const binary = await shippedBinary(scope);
  const { name, crate, features } = binary;
  const lock = await readToml(workspace, 'Cargo.lock');
  if (!lock) warn('there is no Cargo.lock, so builds may differ; run cargo generate-lockfile, then this again');
  const config = await cargoConfig(workspace);
  const direct = cratesIn(project, crate).flatMap(({ dependencies }) => dependencies);
  const ownNames = project.crates.map((item) => item.name);
  const native = nativePackages(direct, ownNames, lock, config);
  const { sources, included } = await shippedSources(scope);
  const keys = included.filter((item) => keyFile.test(item));
  warnOfKeys(scope, keys);
  warnOfUnmadeData(scope, sources);
  const isRocket = await usesRocket(scope);
  const present = (...names: string[]): string[] => names.filter((item) => workspace.exists(item));
  const files = outermost([
    ...filesReadBy(workspace, sources, { reads, code: /\.rs$/, output: ['target'] }),
    ...(await filesNamedIn(workspace, answers.command, ['target'])),
    ...(isRocket ? present('Rocket.toml', 'templates') : []),
  ]);
  const channel = present(...toolchainFiles).length > 0 ? await channelOf(workspace) : undefined;
  const rocketEnv = { ROCKET_ADDRESS: '0.0.0.0', ...(answers.port && { ROCKET_PORT: String(answers.port) }) };
  const listening = await listeningOf(scope);
  const [target = ''] = textsAt(config, 'build', 'target');
  const hostTarget = target && !target.endsWith('-linux-gnu') ? thisHost(scope) : undefined;
  const isVendored = Object.values(tableAt(config, 'source')).some((source) => textAt(source, 'directory'));
  return {
    template: 'dockerfile/rust',
    data: {
      keepsToolchain: /^(stable|1\.)/.test(channel?.value ?? ''),
      // For ejected templates, which may keep Cargo's downloads in cache mounts.
      clones:
        direct.some(({ isGit }) => isGit) ||
        listAt(lock, 'package').some((entry) => textAt(entry, 'source')?.startsWith('git+')),
      cacheId: `${projectSlug(answers.project) || 'app'}-target`,
      flags: [
        '--release',
        ...(lock ? ['--locked'] : []),
        ...(project.members.length > 1 || crate.folder !== '.' ? ['--package', crate.name] : []),
        ...['--bin', name],
        ...(features.length > 0 ? ['--features', features.join(',')] : []),
        ...(textAt(config, 'build', 'target-dir') ? ['--target-dir', 'target'] : []),
      ],
      hostTarget,
      fetchesFirst: direct.some(({ folder }) => !folder) && !isVendored,
      fetch: `cargo fetch${lock ? ' --locked' : ''} --target ${target && !hostTarget ? quote.word(target) : thisHost(scope)}`,
      built: join('target', target, 'release', name),
      name,
      files,
    },
    contents: { programs: [name], code: sources, server: listening?.file },
    buildPackages: native.build,
    buildEnv: sqlxEnv(scope, crate.folder, direct.some((item) => item.name === 'sqlx') ? sources : []),
    essentials: hostTarget ? { [`the target that replaces ${target}`]: hostTarget } : {},
    secrets: [{ id: 'cargo-credentials', target: '/usr/local/cargo/credentials.toml' }],
    init: 'process',
    packages: ['ca-certificates', ...native.run],
    env: isRocket ? rocketEnv : listeningEnv(scope, listening),
    ignored: ['target'],
    needed: present(...new Set([...cargoFiles, ...files, ...compiledFiles(project, binary, included)])),
  };
}

export const stack: Stack = {
  detectModule,
  detectRuntimeVersion: async (scope) => detectRustVersion(scope.workspace, await shippedBinary(scope)),
  detectCommand: async (scope) => detectBinaryCommand(scope, await shippedBinary(scope)),
  detectPort,
  plan,
};
