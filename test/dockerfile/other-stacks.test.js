// Bun, Deno, plain sites, and the stage for a back end's assets.
import { run, succeeds } from '../support/commands.js';
import { folderWith } from '../support/files.js';
import { refused } from '../support/plan.js';
import { assert, test } from '../support/suite.js';
import { baseImageOf, commandOf, includes, lacks, planFor, warns } from './support.js';

const summary = (result) => [baseImageOf(result), commandOf(result), /^EXPOSE (\d+)/m.exec(result.text)?.[1]];
const bun = {
  'package.json': { devDependencies: { '@types/bun': '1' } },
  'bun.lock': '',
  'src/index.ts': 'Bun.serve({})',
};
const deno = { 'deno.json': {}, 'deno.lock': '', 'main.ts': 'Deno.serve({ port: 81 }, handle)' };
const site = { 'index.html': '', 'deploy.sh': '' };
const python = { 'requirements.txt': '', 'main.py': '' };
const front = { scripts: { build: 'vite build' } };

test('Bun runs a project that is written for it, and only installs one for Node', async () => {
  assert.equal(summary(await planFor(bun)), ['oven/bun:1-slim', 'bun src/index.ts', '3000']);
  const exported = { ...bun, 'src/index.ts': 'export default {\n  port: 3001,\n  fetch: app.fetch\n}' };
  assert.is(summary(await planFor(exported))[2], '3001');
  const forNode = await planFor({ 'package.json': { scripts: { start: 'node a.js' } }, 'bun.lock': '', 'a.js': '' });
  assert.equal(summary(forNode), ['node:24-trixie-slim', 'node a.js', undefined]);
  includes(forNode.text, 'bun install --frozen-lockfile --production');
  assert.is(baseImageOf(await planFor(bun, { registry: 'example.org/library' })), 'example.org/oven/bun:1-slim');
});

test("a workspace is Bun's where each member that starts runs Bun", async () => {
  const workspace = (start) => ({
    'package.json': { workspaces: ['*'] },
    'a/package.json': { scripts: { start: 'bun a.ts' } },
    'b/package.json': { scripts: { start } },
  });
  assert.is(baseImageOf(await planFor(workspace(undefined))), 'oven/bun:1-slim');
  assert.is(baseImageOf(await planFor(workspace('node b.js'), { module: 'b' })), 'node:24-trixie-slim');
});

test("Bun's binary lockfile is read, and an entry with a leading slash is the project's", async () => {
  const manifest = { ...bun['package.json'], module: '/src/index.ts' };
  const result = await planFor({
    'package.json': manifest,
    'src/index.ts': '',
    'bun.lockb': Buffer.from('\0node-pre-gyp'),
  });
  includes(result.text, 'COPY package.json bun.lockb ./', ' g++ ');
  assert.is(commandOf(result), 'bun src/index.ts');
});

test('Deno starts its task without the watcher, or else its main file', async () => {
  const image = 'denoland/deno:debian-2.9.6';
  assert.equal(summary(await planFor(deno)), [image, 'deno run --allow-env --allow-net --allow-read main.ts', '81']);
  const task = { 'deno.json': { tasks: { start: 'deno serve -A --watch main.ts' } } };
  assert.equal(summary(await planFor({ ...deno, ...task })), [image, 'deno serve -A main.ts', '8000']);
  await refused(planFor({ 'deno.json': {} }), 'no start task');
});

test('a folder of pages is served, but not the sources of a site generator', async () => {
  assert.equal(summary(await planFor(site)), ['debian:trixie-slim', 'nginx', '8080']);
  includes((await planFor({ 'public/index.html': '' })).text, 'COPY public /app\n');
  await refused(planFor(site, { port: 'none' }), 'a site needs one');
  await refused(planFor({ ...site, Gemfile: '' }), 'Ruby is not supported');
  warns(await planFor({ 'index.html': '---\nlayout: a\n---\n' }), /is a template/);
});

test('a command that names serve still gets it', async () => {
  const files = { 'package.json': { ...front, devDependencies: { vite: '1' } }, 'index.html': '' };
  includes((await planFor(files, { command: 'serve --listen $PORT dist' })).text, '--prefix=/opt/serve serve@14');
});

test('a front end gets a stage where the back end uses its output', async () => {
  includes((await planFor({ ...python, 'package.json': front })).text, ' AS assets\n', 'COPY --from=assets /app .');
  const beside = { ...python, 'web/package.json': front };
  lacks((await planFor(beside)).text, 'assets');
  includes((await planFor(beside, { assets: 'web' })).text, 'WORKDIR /app/web\n');
  const read = { ...beside, 'main.py': 'Path("web") / "dist"' };
  includes((await planFor(read)).text, 'WORKDIR /app/web\n');
  lacks((await planFor(read, { assets: 'none' })).text, 'assets');
  await refused(planFor(python, { assets: '../web' }), 'no folder here');
});

test('a package.json with nothing to build or run is no second language', async () => {
  const tools = { main: 'index.js', devDependencies: { tailwindcss: '3' } };
  assert.is(commandOf(await planFor({ ...python, 'package.json': tools })), 'python main.py');
  await refused(planFor({ ...python, 'package.json': tools, 'index.js': '' }), '--language node or python');
  warns(await planFor({ ...python, 'package.json': { scripts: { 'build:css': 'a' } } }), /does not run .*'build:css'/);
});

test('hadolint passes them', { needs: ['hadolint'] }, async () => {
  const plans = await Promise.all(
    [bun, deno, site, { ...python, 'package.json': front }].map((files) => planFor(files)),
  );
  const files = Object.fromEntries(plans.map(({ text }, index) => [`${index}.Dockerfile`, text]));
  succeeds(run('hadolint', ['--failure-threshold', 'style', ...Object.keys(files)], { cwd: folderWith(files) }));
});

test.run();
