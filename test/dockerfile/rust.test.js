import path from 'node:path';
import { folderWith } from '../support/files.js';
import { plan, refused } from '../support/plan.js';
import { assert, test } from '../support/suite.js';
import { baseImageOf, commandOf, includes, lacks, planFor, warns } from './support.js';

const manifest = (rest = '', name = 'clock') => `[package]\nname = "${name}"\n${rest}\n`;
const rust = (rest, files = {}, answers = {}) =>
  planFor({ 'Cargo.toml': manifest(rest), 'src/main.rs': '', ...files }, answers);
const lock = (graph) =>
  Object.entries(graph)
    .map(([name, needs]) => `[[package]]\nname = "${name}"\ndependencies = ${JSON.stringify(needs)}\n`)
    .join('');

test('the binary is the one that cargo run would start', async () => {
  const tool = { 'src/bin/tool/main.rs': '' };
  assert.is(commandOf(await rust('', tool)), 'clock');
  assert.is(commandOf(await rust('default-run = "tool"', tool)), 'tool');
  assert.is(commandOf(await rust('', tool, { module: 'tool' })), 'tool');
  const renamed = '[[bin]]\nname = "tick"\npath = "src/main.rs"\nrequired-features = ["cli", "color"]';
  includes((await rust(renamed)).text, '--bin tick --features cli,color', 'target/release/tick /out/tick');
  await refused(rust(renamed, tool), '--module tick or tool');
  await refused(rust('autobins = false'), 'no program to ship');
});

const workspace = (rest = '') => ({
  'Cargo.toml': `[workspace]\nmembers = ["crates/*", "xtask"]\nexclude = ["crates/old"]\n${rest}`,
  ...Object.fromEntries(
    ['crates/api', 'crates/cli', 'crates/old', 'xtask'].flatMap((folder) => [
      [`${folder}/Cargo.toml`, manifest('version.workspace = true', `clock-${path.basename(folder)}`)],
      [`${folder}/src/main.rs`, ''],
    ]),
  ),
});

test('a workspace with no package ships one member', async () => {
  await refused(planFor(workspace()), /--module clock-api or clock-cli$/);
  includes((await planFor(workspace('default-members = ["crates/cli"]'))).text, '--package clock-cli --bin clock-cli');
  assert.is(commandOf(await planFor(workspace(), { module: 'crates/api' })), 'clock-api');
  await refused(plan('dockerfile', {}, path.join(folderWith(workspace()), 'xtask')), 'its workspace', '--module');
  await refused(rust('[dependencies]\nlib = { path = "../lib" }'), 'lib from outside this folder');
});

test('a toolchain file picks the tag, and a minimum version takes the newest', async () => {
  const channel = (name) => ({ 'rust-toolchain.toml': `[toolchain]\nchannel = "${name}"` });
  for (const [files, tag, keeps] of [
    [{}, '1-slim-trixie', false],
    [channel('1.85.1'), '1.85.1-slim-bookworm', true],
    [{ 'rust-toolchain': 'stable\n' }, '1-slim-trixie', true],
    [channel('nightly-2026-01-01'), '1-slim-trixie', false],
  ]) {
    const result = await rust('rust-version = "1.74"', files);
    assert.equal([baseImageOf(result), result.text.includes('RUSTUP_TOOLCHAIN')], [`rust:${tag}`, keeps]);
  }
});

test('the lockfile is obeyed, and its absence gets a warning', async () => {
  includes((await rust('', { 'Cargo.lock': 'version = 4' })).text, '--locked');
  const result = await rust('');
  lacks(result.text, '--locked');
  warns(result, /no Cargo.lock/);
});

test('crates that link a C library get its packages, and development dependencies do not', async () => {
  const graph = { clock: ['web', 'pq-sys'], web: ['openssl-sys 0.9.1'], 'openssl-sys': [], 'pq-sys': [] };
  const needs = '[dependencies]\nhttp = { package = "web" }\n[dev-dependencies]\npq-sys = "1"';
  const { text } = await rust(needs, { 'Cargo.lock': lock(graph) });
  includes(text, 'libssl-dev pkg-config');
  lacks(text, 'libpq');
  const vendored = await rust(needs, { 'Cargo.lock': lock({ ...graph, 'openssl-sys': ['openssl-src'] }) });
  includes(vendored.text, 'recommends make perl ');
  assert.match((await rust('[dependencies]\npq-sys = "1"')).text, /libpq-dev.*AS run.*libpq5/s);
  includes((await rust('[dependencies]\nrusqlite = "1"')).text, 'libsqlite3-0');
  lacks((await rust('[dependencies]\nrusqlite = { features = ["bundled"] }')).text, 'sqlite');
});

test("Cargo's settings move the binary and choose the linker", async () => {
  const config =
    '[build]\ntarget = "x86_64-unknown-linux-gnu"\ntarget-dir = "out"\nrustflags = ["-Clink-arg=-fuse-ld=mold"]';
  const { text } = await rust('', { '.cargo/config.toml': config });
  includes(text, '--target-dir target', 'target/x86_64-unknown-linux-gnu/release/clock', 'recommends mold');
});

test('Rocket listens on all interfaces, with its settings and templates', async () => {
  const { text } = await rust('[dependencies]\nrocket = "0.5"', {
    'Rocket.toml': '[default]\nport = 9000',
    'templates/a.hbs': '',
  });
  includes(text, 'ROCKET_ADDRESS=0.0.0.0', 'ROCKET_PORT=9000', 'EXPOSE 9000', '/src/Rocket.toml', '/src/templates');
});

test('a file that is read while compiling, or in a test, does not ship', async () => {
  const source =
    'ServeDir::new("site"); sqlx::migrate!("./migrations");\n#[cfg(test)]\nmod tests { File::open("a.txt") }';
  const { text } = await rust('', { 'src/main.rs': source, 'site/a': '', 'migrations/1.sql': '', 'a.txt': '' });
  includes(text, '/src/site site');
  lacks(text, 'migrations', 'a.txt');
});

test('an included file gets past an existing .dockerignore, and an included key gets a warning', async () => {
  const source = '#![doc = include_str!("../README.md")]\nconst ROOT: &[u8] = include_bytes!("root.pem");';
  const result = await rust('', { 'src/main.rs': source, 'README.md': '', '.dockerignore': '*.md\n' });
  includes(result.files[1].text, '\n!README.md\n');
  warns(result, /will lack src\/root.pem/);
});

test.run();
