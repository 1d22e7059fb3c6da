import { refused } from '../support/plan.js';
import { assert, test } from '../support/suite.js';
import { baseImageOf, commandOf, includes, lacks, planFor, warns } from './support.js';

const start = { start: 'node server.js' };
const app = (manifest = {}, files = {}, answers = {}) =>
  planFor({ 'package.json': { name: 'clock', scripts: start, ...manifest }, 'server.js': '', ...files }, answers);
const locked = { 'package-lock.json': '{}' };

test('the version is a tag that exists and satisfies the project', async () => {
  const cases = [
    [{ '.nvmrc': 'lts/jod\n' }, '22-trixie'],
    [{ '.nvmrc': 'v22.1.0\n' }, '22.1.0-bookworm'],
    [{ '.nvmrc': '# for CI\nlts/*\n' }, '24-trixie'],
    [{ '.node-version': '24.9' }, '24.9-trixie'],
    [{ '.tool-versions': 'python 3.12.1\nnodejs 20.20.2\n' }, '20.20.2-trixie'],
    [{ 'mise.toml': '[tools]\nnode = { version = "22" }\n' }, '22-trixie'],
    ['^20.10', '20-trixie'],
    ['>=18', '24-trixie'],
    ['>=26', '26-trixie'],
    ['18.x || 20.x', '20-trixie'],
    ['>=18 <23', '22-trixie'],
    ['~22.4.0', '22.4-bookworm'],
    ['*', '24-trixie'],
  ];
  for (const [pin, tag] of cases) {
    const result = await (typeof pin === 'string' ? app({ engines: { node: pin } }) : app({}, pin));
    assert.is(baseImageOf(result), `node:${tag}-slim`, JSON.stringify(pin));
    includes(result.text, `FROM node:${tag}-slim AS run`);
  }
});

test('a version file outranks engines, and the flag outranks both', async () => {
  const project = [{ engines: { node: '>=18' } }, { '.nvmrc': '20' }];
  assert.is(baseImageOf(await app(...project)), 'node:20-trixie-slim');
  assert.is(baseImageOf(await app(...project, { runtimeVersion: 'v26' })), 'node:26-trixie-slim');
});

test('a version with no image is replaced with a warning, and one that is no version is refused', async () => {
  const old = await app({}, { '.nvmrc': '12' });
  assert.is(baseImageOf(old), 'node:16-bookworm-slim');
  warns(old, /node 12 has no image/);
  await refused(app({}, { '.nvmrc': 'banana' }), ".nvmrc has 'banana'", '--runtime-version');
});

test('each package manager is told by its files, and obeys its lockfile', async () => {
  const berry = (version, key = 8) => ({ 'yarn.lock': `__metadata:\n  version: ${version}\n  cacheKey: ${key}\n` });
  const cases = [
    [{}, locked, 'npm ci --omit=dev'],
    [{}, { 'npm-shrinkwrap.json': '{}' }, 'COPY package.json npm-shrinkwrap.json ./'],
    [{}, { 'pnpm-lock.yaml': "lockfileVersion: '6.0'" }, 'pnpm@8', 'pnpm install --frozen-lockfile --prod'],
    [{ packageManager: 'pnpm@9.1.0+sha512.ab' }, { 'pnpm-lock.yaml': '', ...locked }, '--global pnpm@9.1.0\n'],
    [{}, { 'yarn.lock': '# yarn lockfile v1' }, 'yarn install --frozen-lockfile --production'],
    [{ engines: { node: '26' } }, { 'yarn.lock': '# yarn lockfile v1' }, '--global yarn@1.22.22'],
    [{ packageManager: 'yarn@4.5.0' }, berry(8), '@yarnpkg/cli-dist@4.5.0', 'yarn install --immutable'],
    [{}, berry(10, '10c0'), 'cli-dist@4\n'],
    [{}, berry(8, '10c0'), 'cli-dist@4.13\n'],
    [{}, berry(6), 'cli-dist@3\n', 'npm pkg delete devDependencies', 'yarn install --no-immutable'],
    [{}, { ...berry(6), '.yarnrc.yml': 'plugins: [plugin-workspace-tools]' }, 'yarn workspaces focus --production'],
    [{}, berry(4), 'cli-dist@3.0\n'],
    [{}, berry(4, 7), 'cli-dist@2\n'],
    [{ packageManager: 'yarn@2.4.3' }, berry(4, 7), 'cli-dist@2\n'],
  ];
  for (const [manifest, files, ...pieces] of cases) {
    const result = await app(manifest, files);
    includes(result.text, ...pieces);
    lacks(result.warnings.join(), 'lockfile');
  }
  await refused(app({}, { ...locked, 'yarn.lock': '' }), 'package-lock.json and yarn.lock', '--tool npm or yarn');
});

test('of two lockfiles, the one that its own tool keeps up decides', async () => {
  const manifest = { dependencies: { '@scope/a': '1', b: '1' } };
  const npmLock = (...names) => ({
    packages: Object.fromEntries(names.map((name) => [`node_modules/${name}`, { version: '1.0.0' }])),
  });
  const yarnLock = (key) => `"@scope/a@1":\n  ${key} "1.0.0"\n\nb@1:\n  ${key} "1.0.0"\n`;
  const both = (names, key) => app(manifest, { 'package-lock.json': npmLock(...names), 'yarn.lock': yarnLock(key) });
  includes((await both(['b'], 'version')).text, 'yarn install');
  includes((await both(['@scope/a', 'b'], '"version"')).text, 'npm ci');
  await refused(both(['@scope/a', 'b'], 'version'), '--tool npm or yarn');
});

test('a lockfile that lacks a dependency gets a warning, and npm and Yarn 1 complete it', async () => {
  const manifest = { dependencies: { left: '1', right: '1' } };
  for (const [files, install] of [
    [{ 'yarn.lock': 'left@1:\n' }, 'yarn install --production'],
    [{ 'package-lock.json': { packages: { 'node_modules/left': {} } } }, 'npm install --omit=dev'],
    [{ 'pnpm-lock.yaml': 'left: 1' }, 'pnpm install --frozen-lockfile'],
  ]) {
    const result = await app(manifest, files);
    includes(result.text, install);
    warns(result, /lacks right, so builds may differ or fail/);
  }
});

test('no lockfile gets a plain install and a warning', async () => {
  const result = await app();
  includes(result.text, 'npm install --omit=dev');
  warns(result, /no lockfile.*run npm install/);
});

test('a start script is unwrapped down to the program', async () => {
  const cases = [
    [{ start: 'cross-env MODE=live node server.js' }, 'node server.js', 'ENV MODE=live\n'],
    [{ start: 'npm run serve -- --quiet', serve: 'node server.js' }, 'node server.js --quiet'],
    [{ start: 'nodemon --watch src server.js' }, 'node server.js'],
    [{ start: 'node --watch --env-file .env server.js' }, 'node server.js'],
    [{ start: 'node --watch-path src --watch-path=lib --watch-preserve-output server.js' }, 'node server.js'],
    [{ start: 'tsx watch --clear-screen=false --exclude logs src/a.ts watch' }, 'tsx src/a.ts watch'],
    [{ start: 'node -r ./setup.js --watch server.js' }, 'node -r ./setup.js server.js'],
    [{ start: 'npm run build && node dist/a.js', build: 'tsc' }, 'node dist/a.js', 'npm run build'],
    [{ start: 'nest start', 'start:prod': 'node dist/main' }, 'node dist/main'],
    [{ start: 'pm2 start app.json --no-daemon' }, 'pm2-runtime start app.json', 'PATH=/app/node_modules/.bin:$PATH'],
    [{ ...start, prestart: 'node migrate.js' }, 'sh -c node migrate.js && exec node server.js'],
    [{ start: 'node "my server.js"' }, 'node my server.js', '"my server.js"]'],
  ];
  for (const [scripts, command, ...pieces] of cases) {
    const result = await app({ scripts });
    assert.is(commandOf(result), command);
    includes(result.text, ...pieces);
  }
});

test('without a start script: the Procfile, bin, main, or a usual file', async () => {
  const bare = { scripts: {} };
  assert.is(commandOf(await app(bare, { Procfile: 'release: x\nweb: node web.js\n' })), 'node web.js');
  assert.is(commandOf(await app({ ...bare, bin: './cli.js' })), 'node cli.js');
  assert.is(commandOf(await app({ ...bare, main: 'lib/a.js' }, { 'lib/a.js': '' })), 'node lib/a.js');
  assert.is(commandOf(await app({ ...bare, main: 'gone.js' })), 'node server.js');
  assert.is(commandOf(await app({ ...bare, name: 'constructor' })), 'node server.js');
  const two = { ...bare, bin: { a: 'a.js', b: 'b.js' } };
  await refused(app(two), 'several programs');
  assert.is(commandOf(await app(two, {}, { module: 'b' })), 'node b.js');
  await refused(planFor({ 'package.json': {} }), 'no start script', '--command');
});

test('TypeScript runs compiled, since the tool that runs it directly does not ship', async () => {
  const manifest = { scripts: { start: 'tsx src/main.ts', build: 'tsc' }, devDependencies: { tsx: '4' } };
  const settings = { 'tsconfig.json': '{ // settings\n"compilerOptions": {"outDir": "./out",}}' };
  assert.is(commandOf(await app(manifest, settings)), 'node out/main.js');
  const loaded = { ...manifest, scripts: { start: 'node --import tsx/esm src/main.ts', build: 'tsc' } };
  assert.is(commandOf(await app(loaded, settings)), 'node out/main.js');
});

test('the port and the address come from the sources', async () => {
  const server = (code, answers) => app({}, { 'server.js': code }, answers);
  includes((await server('app.listen(process.env.PORT || 4000)')).text, 'ENV PORT=4000', 'EXPOSE 4000');
  includes((await server('app.listen(process.env.PORT, process.env.HOST)')).text, 'ENV HOST=0.0.0.0', 'EXPOSE 3000');
  includes((await server('a(process.env.DB_PORT || 5432).listen(process.env.HTTP_PORT || 81)')).text, 'HTTP_PORT=81');
  includes((await server("app.set('port', process.env.PORT || process.env.OTHER || 82)")).text, 'ENV PORT=82');
  lacks((await server('// app.listen(4000)\nconsole.log(1)')).text, 'EXPOSE');
  warns(await server('app.listen(4000)', { port: '80' }), /server.js listens on port 4000, but --port exposes 80/);
  warns(await server("app.listen(4000, 'localhost')"), /listens only on localhost/);
});

test("the project's install scripts run with its sources and tools, and a git hook's never", async () => {
  const hooks = await app({ scripts: { ...start, prepare: 'husky install' } }, locked);
  includes(hooks.text, 'npm pkg delete scripts.prepare \\\n    && npm ci --omit=dev');
  lacks(hooks.text, 'npm run prepare');
  const patches = await app({ scripts: { ...start, postinstall: 'patch-package' } }, locked);
  assert.match(
    patches.text,
    /COPY \. \.\n.*\n.*\n +npm run postinstall \\\n +&& npm prune --omit=dev --ignore-scripts/,
  );
});

test('what dependencies need from the build: a compiler, git, local folders, a Prisma client', async () => {
  const withDependencies = async (dependencies, files) => (await app({ dependencies }, files)).text.split('AS run');
  const [build, shipped] = await withDependencies({ 'better-sqlite3': '12', a: 'github:a/b' });
  includes(build, 'ca-certificates git g++ make python3');
  lacks(shipped, 'g++', 'git');
  includes((await withDependencies({ a: 'file:vendor/a' }, { 'vendor/a/index.js': '' }))[0], 'COPY vendor/a vendor/a/');
  includes((await withDependencies({ prisma: '6', '@prisma/client': '6' }))[0], 'npx prisma generate');
  await refused(app({ dependencies: { a: 'file:../a' } }), 'from outside this folder');
  await refused(app({ dependencies: { a: 'workspace:*' } }), 'from outside this folder', '--module');
});

test("a registry's token serves the install, and does not ship", async () => {
  const files = { '.npmrc': '', 'a/.npmrc': '', 'a/package.json': {} };
  includes((await app({ workspaces: ['a'] }, files)).text, 'COPY package.json .npmrc ./', 'rm -rf .npmrc a/.npmrc');
});

test('a workspace ships the member that can run, after building those that it needs', async () => {
  const member = (name, more) => ({ name: `@shop/${name}`, ...more, scripts: { build: 'x', ...more?.scripts } });
  const files = {
    'package.json': {},
    'pnpm-workspace.yaml': "packages:\n  - 'packages/**'\n  - '!**/old'\n",
    'packages/api/package.json': member('api', { scripts: start, dependencies: { '@shop/words': 'workspace:*' } }),
    'packages/old/package.json': member('old', { scripts: start }),
    'packages/other/package.json': member('other'),
    'packages/lib/words/package.json': member('words'),
  };
  const { text } = await planFor(files);
  assert.equal(text.match(/@shop\/\w+(?= run build)/g), ['@shop/words', '@shop/api']);
  includes(text, 'WORKDIR /app/packages/api');
  const two = { ...files, 'packages/web/package.json': member('web', { scripts: start }) };
  await refused(planFor(two), '--module @shop/api or @shop/web');
  for (const module of ['web', '@shop/web', './packages/web/']) {
    includes((await planFor(two, { module })).text, 'WORKDIR /app/packages/web');
  }
  await refused(planFor({ ...files, 'packages/[a]/package.json': {} }), "'packages/[a]/package.json' for a pattern");
  await refused(planFor(two, { module: 'nope' }), "'nope' is not in this project");
});

test('a package.json that is broken or holds no object is named', async () => {
  await refused(planFor({ 'package.json': '{"name": ' }), 'package.json is not valid JSON');
  await refused(planFor({ 'package.json': '[]' }), 'package.json holds no object');
});

test.run();
