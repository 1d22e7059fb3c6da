// What the tests of the Node, Python and shell stacks share.
import { styleguide, succeeds } from '../support/commands.js';
import { copyOfFixture, folderWith, read, writeFiles } from '../support/files.js';
import { withImage } from '../support/images.js';
import { plan } from '../support/plan.js';
import { assert } from '../support/suite.js';

export const token = 'pl4nted-t0ken';
const planted = { '.env': `TOKEN=${token}\n`, 'config/.env.local': `TOKEN=${token}\n`, 'config/planted.pem': token };
const unwanted = ['gcc', 'cc', 'g++', 'make', 'husky', 'mustache', 'typescript', 'iniconfig', 'uv', 'poetry', 'pnpm'];

/** A project made of `files`, in which an object stands for its JSON. */
export function projectOf(files) {
  const texts = Object.entries(files).map(([file, content]) => [
    file,
    typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
  ]);
  return folderWith(Object.fromEntries(texts));
}

export function planFor(files, answers = {}) {
  return plan('dockerfile', answers, projectOf(files));
}

export function entrypointOf({ text }) {
  return JSON.parse(/^ENTRYPOINT (.*)/m.exec(text)[1]);
}

/** The entrypoint without tini, as one line. */
export function commandOf(result) {
  return entrypointOf(result)
    .join(' ')
    .replace(/^tini( -g)? -- /, '');
}

export function baseImageOf({ text }) {
  return /^FROM (?:--\S+ )?(\S+) AS build$/m.exec(text)[1];
}

export function includes(text, ...pieces) {
  for (const piece of pieces) assert.ok(text.includes(piece), `${piece} is not in:\n${text}`);
}

export function lacks(text, ...pieces) {
  for (const piece of pieces) assert.not.ok(text.includes(piece), `${piece} is in:\n${text}`);
}

export function warns({ warnings }, pattern) {
  assert.ok(
    warnings.some((warning) => pattern.test(warning)),
    `${pattern} is not in:\n${warnings.join('\n')}`,
  );
}

/** What `docker build --secret` would be given for these texts, by id. */
function secretOptions(texts) {
  const folder = folderWith(texts);
  return Object.keys(texts)
    .map((id) => `id=${id},src=${folder}/${id}`)
    .join('\n');
}

/**
 * Writes the Dockerfile with the real command, builds it with secrets planted, and checks what every image must be.
 * `peers` names the development dependencies that npm keeps, as optional peers of a production one.
 * `made` are files that the image makes under the name of a planted one.
 */
export function withProjectImage(folder, flags, check, { secrets = {}, peers = [], made = [], ...options } = {}) {
  // The builder keeps its layers between runs. A file that no run had before makes it build the sources anew.
  writeFiles(folder, { ...planted, 'run.txt': folder });
  succeeds(styleguide(folder, ['dockerfile', ...flags]));
  const logins = options.env?.BUILD_SECRETS ?? secretOptions(secrets);
  const env = { ...options.env, BUILD_SECRETS: logins, BUILD_STAGES: logins && '1' };
  return withImage(folder, { args: { IMAGE_REVISION: 'abc123' }, ...options, env }, async (image) => {
    if (logins) assert.equal(image.partsHolding(token), []);
    assert.is(image.labels['org.opencontainers.image.licenses'], 'MIT');
    assert.is(image.labels['org.opencontainers.image.revision'], 'abc123');
    const shipped = image.find('.env', '.env.local', 'planted.pem', '.git', '.cache', '_cacache', ...unwanted);
    // Node's headers and npm, which the official image has, hold folders with some of these names. So do packages.
    const others =
      /^\/usr\/(local\/(include|lib\/node_modules\/(npm|corepack))|share)\/|\/node_modules\/.+\/(build|dist|docs|lib|tests)\//;
    assert.equal(
      shipped.filter((file) => !others.test(file)),
      [...made, ...peers.map((name) => `/app/node_modules/${name}`)],
    );
    await check(image);
  });
}

/** Builds again as CI would after a change to `file`, which says hello: with the layers, empty cache mounts and no network. */
export function rebuildsOffline(folder, file) {
  writeFiles(folder, { [file]: read(folder, file).replace('hello', 'changed'), 'run.txt': `${folder} again` });
  return withImage(folder, { env: { BUILD_FORGETS: '1', BUILD_OFFLINE: '1' } }, async (image) => {
    const greeting = image.config.ExposedPorts ? (await image.serve()).get('/').body : image.run(['1m']).stdout;
    assert.is(greeting.trim(), 'changed 60000');
  });
}

export async function withFixtureImage(fixture, flags, check, { files, change, ...options } = {}) {
  const folder = copyOfFixture(`dockerfile/${fixture}`, files);
  await withProjectImage(folder, flags, check, options);
  if (change) await rebuildsOffline(folder, change);
}

/** Every fixture that is a server answers the same. `more` may ask it for other paths. */
export async function servesAndStops(image, options = {}, more = () => {}) {
  const server = await image.serve(options);
  assert.equal(server.get('/'), { status: 200, body: 'hello 60000' });
  assert.is(server.uid, 10_001);
  more(server);
  await server.stop(20_000);
}

/** Every fixture that is a command prints the same, and then waits a minute unless it was given an argument. */
export async function printsAndStops(image) {
  assert.is(succeeds(image.run(['1m'])).stdout, 'hello 60000\n');
  const container = await image.start();
  await container.until(() => container.stdout.includes('hello'), 'print');
  assert.is(container.uid, 10_001);
  assert.is((await container.stop(20_000)).code, 143);
}
