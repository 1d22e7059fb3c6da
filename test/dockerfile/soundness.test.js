// The rule for every stack: the image starts, or the run says why it will not.
import { refused } from '../support/plan.js';
import { assert, test } from '../support/suite.js';
import { gradleWrapper, mainSource, mavenWrapper, pom } from './java-support.js';
import { baseImageOf, commandOf, includes, lacks, planFor, warns } from './support.js';

const node = (manifest, files = {}) => ({ 'package.json': manifest, 'a.js': '', ...files });
const starting = (start, files) => node({ scripts: { start } }, files);
const go = (body = '') => ({ 'go.mod': 'module a\n', 'main.go': `package main\nfunc main() {\n${body}\n}\n` });
const rust = (body = '') => ({ 'Cargo.toml': '[package]\nname = "a"', 'src/main.rs': `fn main() { ${body} }` });
const projects = {
  go: go(),
  java: { 'pom.xml': pom(), ...mainSource() },
  node: starting('node a.js'),
  python: { 'requirements.txt': '', 'main.py': '' },
  rust: rust(),
  shell: { 'a.sh': '#!/bin/sh\n' },
};
const isQuiet = ({ warnings }) => lacks(warnings.join('\n'), 'will not', 'nothing shows', 'no port', 'leave out');

test('in every stack, a program that the image lacks is installed or warned of', async () => {
  for (const files of Object.values(projects)) {
    isQuiet(await planFor(files));
    warns(await planFor(files, { command: 'frob x' }), /nothing shows that the image has 'frob'/);
    warns(await planFor(files, { command: 'true | ruby a.rb' }), /will not start.*Ruby is not supported/);
    isQuiet(await planFor(files, { command: 'ruby a.rb', packages: 'ruby' }));
    includes((await planFor(files, { command: 'pg_isready && sleep 1' })).text, ' postgresql-client ');
  }
});

test("a detected command that needs another stack is refused by that stack's name", async () => {
  await refused(
    planFor(starting('node a.js', { Procfile: 'web: ruby a.rb' })),
    'Procfile: web runs ruby',
    'Ruby is not',
  );
  await refused(planFor(starting('bun a.js'), { language: 'node' }), 'runs bun', '--language bun');
  await refused(planFor(starting('./go', { go: '#!/usr/bin/env python3\n' })), 'runs python3');
  await refused(
    planFor(node({ scripts: { build: 'nx build' }, dependencies: { next: '1' } }, { 'nx.json': {} })),
    'Nx is not',
  );
});

test('a stack that is not known is refused by its name, even beside scripts or assets', async () => {
  for (const [file, name] of [
    ['Gemfile', 'Ruby'],
    ['composer.json', 'PHP'],
    ['shop.csproj', '.NET'],
    ['mix.exs', 'Elixir'],
  ]) {
    await refused(planFor({ [file]: '', 'bin/setup': '#!/bin/sh\n' }), `${name} is not supported`);
  }
  await refused(planFor({ ...projects.node, artisan: '' }), 'PHP is not supported');
  isQuiet(await planFor({ ...projects.node, Gemfile: '' }));
  isQuiet(await planFor({ ...projects.node, artisan: '' }, { language: 'node' }));
});

test('a settings file of which there is only a sample gets a warning', async () => {
  for (const sample of ['config/config.sample.json', 'settings.py.example', 'config-template.yml']) {
    warns(
      await planFor({ ...projects.python, [sample]: '' }),
      /only a sample of (config\/config.json|settings.py|config.yml),/,
    );
  }
  const written = await planFor({ ...projects.node, 'config.example.json': '', 'config.json': '' });
  lacks(written.warnings.join(), 'sample');
});

test('an import that leads nowhere gets a warning', async () => {
  const importing = (code) =>
    planFor(starting('node a.js', { 'a.js': "import './lib/b.js';", 'lib/b.ts': code, 'lib/c/index.js': '' }));
  for (const code of ["import {\n  d,\n} from '../d';", "const d = require('./d.json')", "export * from './d'"]) {
    warns(await importing(code), /lib\/b.ts imports '\.+\/d(.json)?', which is not in the project/);
  }
  const harmless = [
    "import c from './c';\nimport a from '../a.js';",
    "import d from './generated/d';",
    "try {\n  require('./d');\n} catch {}",
    "/*\nimport d from './d';\n*/\nconst text = `\nimport d from './d';`",
  ];
  lacks((await importing(harmless.join('\n'))).warnings.join(), 'imports');
});

test("a site's imports are followed from its page, into Vue's templates", async () => {
  const site = (image) =>
    planFor({
      'package.json': { scripts: { build: 'vite build' }, devDependencies: { vite: '7' } },
      'index.html': '<script type="module" src="/src/main.ts"></script>',
      'src/main.ts': "const home = () => import('./Home.vue');",
      'src/Home.vue': `<template><!-- <img src="./old.png"> --><img alt="" src="${image}"></template>`,
      'src/logo.png': '',
    });
  warns(await site('./icon.png'), /src\/Home.vue imports '.\/icon.png'/);
  lacks((await site('./logo.png')).warnings.join(), 'imports');
});

test('data that git ignores, and that a compiled program only reads, gets a warning while it is missing', async () => {
  const ignore = { '.gitignore': 'target\n/data/pack/\n' };
  for (const files of [go('load("data/pack")'), rust('load("./data/pack")')]) {
    warns(await planFor({ ...files, ...ignore }), /names data\/pack, which is not in the project/);
    lacks((await planFor({ ...files, ...ignore, 'data/pack/a': '' })).warnings.join(), 'data/pack');
  }
  lacks((await planFor({ ...go('os.MkdirAll("data/pack", 0)'), ...ignore })).warnings.join(), 'data/pack');
});

test('a templ component with no Go code gets a warning', async () => {
  const files = { ...go(), 'go.mod': 'module a\nrequire github.com/a-h/templ v0.3.0\n', 'a.templ': 'templ Page() {}' };
  warns(await planFor(files), /Go code of a.templ is missing or out of date/);
  lacks((await planFor({ ...files, 'a_templ.go': 'package main\nfunc Page() {}' })).warnings.join(), 'templ');
});

test('a public value that only the sample of .env names gets a warning', async () => {
  const files = node({ scripts: { build: 'a', start: 'node a.js' } }, { '.env.sample': 'NEXT_PUBLIC_CDN=\nTOKEN=\n' });
  warns(await planFor(files), /no value for NEXT_PUBLIC_CDN; give --build-env/);
});

test('the file that the command runs is in the project, or the build makes it', async () => {
  warns(await planFor(starting('node -r x dist/a.js')), /needs 'dist\/a.js', which is not in the project/);
  warns(await planFor(node({ dependencies: { next: '1' } })), /needs '.next'/);
  warns(await planFor(projects.python, { command: 'python -u gone.py' }), /needs 'gone.py'/);
  const compiled = (start) =>
    node({ scripts: { start, build: 'tsc' } }, { 'tsconfig.json': { compilerOptions: { outDir: 'out' } } });
  warns(await planFor(compiled('node dist/a.js')), /needs 'dist\/a.js'/);
  isQuiet(await planFor(compiled('node out/a.js')));
  isQuiet(await planFor(starting('node a')));
  isQuiet(await planFor(projects.python, { command: 'python -m main' }));
  includes((await planFor({ ...projects.node, '.dockerignore': '*.js\n' })).files[1].text, '!a.js\n');
});

test('a server has a port, or a warning', async () => {
  const python = (requirement, code) => ({
    'requirements.txt': requirement,
    'a.py': code,
    Procfile: 'web: python a.py',
  });
  const flask = await planFor(python('flask', 'app = Flask(1)\napp.run(port=5000)'));
  includes(flask.text, 'EXPOSE 5000');
  warns(flask, /a.py listens only on localhost/);
  const open = await planFor(python('flask', 'app.run(host="0.0.0.0", port=int(os.environ.get("PORT", 5001)))'));
  includes(open.text, 'ENV PORT=5001\n');
  lacks(open.warnings.join(), 'localhost');
  const bottle = await planFor(python('bottle', 'import bottle\nsubprocess.run("a", 10)\nbottle.run(port=8081)'));
  includes(bottle.text, 'EXPOSE 8081');
  warns(bottle, /a.py listens only on localhost/);
  warns(await planFor(python('robyn', 'start()')), /a.py has a server, but no port/);
  warns(
    await planFor(starting('node a.js', { 'a.js': 'app.listen(settings.where)' })),
    /a.js has a server, but no port/,
  );
  isQuiet(await planFor(go('http.ListenAndServe(":81", nil)'), { port: 'none' }));
  const queue = rust('const DEFAULT_PORT: u16 = 7000; let _: TcpListener = socket.listen(1024);');
  includes((await planFor(queue)).text, 'EXPOSE 7000');
});

test("a framework's output mode outranks its scaffold's script", async () => {
  for (const [dependency, start, file, settings] of [
    ['next', 'next start', 'next.config.js', "output: 'export'"],
    ['@react-router/serve', 'react-router-serve a.js', 'react-router.config.ts', 'export default { ssr: false }'],
    ['nuxt', 'nuxt start', 'nuxt.config.ts', "nitro: { preset: 'static' }"],
  ]) {
    const manifest = { scripts: { build: 'x', start }, dependencies: { [dependency]: '1' } };
    assert.is(commandOf(await planFor(node(manifest, { [file]: settings }))), 'nginx');
  }
});

test('Python: the application that is meant is the one that starts', async () => {
  const fasthtml = { 'requirements.txt': 'python-fasthtml', 'main.py': 'app, rt = fast_app()\nserve()' };
  assert.is(commandOf(await planFor(fasthtml)), 'uvicorn --host 0.0.0.0 --port 8000 main:app');
  const workspace = {
    'pyproject.toml': '[project]\nname = "a"\n[tool.uv.workspace]\nmembers = ["b"]',
    'b/pyproject.toml': '[project]\nname = "b"\nscripts = { b = "b:main" }',
    'main.py': '',
  };
  assert.is(commandOf(await planFor(workspace)), 'python main.py');
  const beside = (code) => ({
    'pyproject.toml': '[project]\nname = "a"\ndependencies = ["fastapi"]\nscripts = { seed = "seed:main" }',
    'main.py': 'app = FastAPI()',
    'seed.py': code,
  });
  assert.match(commandOf(await planFor(beside('print(1)'))), /^uvicorn /);
  await refused(planFor(beside('uvicorn.run(app)')), 'several ways');
});

test('Django starts with its settings for production, or a warning', async () => {
  const site = {
    'requirements.txt': 'django',
    'manage.py': 'setdefault("DJANGO_SETTINGS_MODULE", "shop.settings.dev")',
    'shop/wsgi.py': '',
    'shop/settings/dev.py': 'DEBUG = True',
  };
  warns(await planFor(site), /DEBUG = True/);
  const production = await planFor({ ...site, 'shop/settings/production.py': 'KEY = os.environ["KEY"]' });
  includes(production.text, 'ENV DJANGO_SETTINGS_MODULE=shop.settings.production\n');
  warns(production, /settings need KEY/);
  lacks(production.warnings.join(), 'DEBUG');
});

test('a browser, and a public value that the build cannot have, get a warning', async () => {
  warns(await planFor(node({ main: 'a.js', dependencies: { puppeteer: '1' } })), /puppeteer needs a browser/);
  warns(await planFor({ ...projects.python, 'requirements.txt': 'playwright' }), /playwright needs a browser/);
  const files = {
    'index.html': '%VITE_TITLE% %VITE_GONE%',
    '.env.production': 'VITE_TITLE="A shop"\nVITE_API_KEY=hidden\nDB=hidden\n',
  };
  const site = await planFor(node({ scripts: { build: 'vite build' }, devDependencies: { vite: '1' } }, files));
  includes(site.text, 'ARG VITE_TITLE="A shop"\n');
  lacks(JSON.stringify(site), 'hidden');
  warns(site, /no value for VITE_API_KEY or VITE_GONE/);
});

test('pnpm is one that the project allows, and that runs the builds of its add-ons', async () => {
  const lock = { 'pnpm-lock.yaml': "lockfileVersion: '9.0'\n" };
  const native = { dependencies: { 'better-sqlite3': '1' } };
  for (const [manifest, spec] of [
    [{ engines: { pnpm: '9.x' } }, 'pnpm@9.x'],
    [{ engines: { pnpm: '>=8' } }, 'pnpm@10'],
    [native, 'pnpm@9'],
    [{ ...native, pnpm: { onlyBuiltDependencies: [] } }, 'pnpm@10'],
  ]) {
    includes((await planFor(node({ main: 'a.js', ...manifest }, lock))).text, `--global ${spec}\n`);
  }
});

test("a registry's token is a secret of the build", async () => {
  const spelled = await planFor({ ...projects.node, '.npmrc': '//example.org/:_authToken=t0ken\n' });
  includes(spelled.text, '--mount=type=secret,id=npmrc,target=/app/.npmrc');
  assert.not.match(spelled.text, /^COPY .*npmrc/m);
  assert.match(spelled.files[1].text, /^\.npmrc$/m);
  warns(spelled, /--secret id=npmrc,src=.npmrc/);
  const named = await planFor({ ...projects.node, '.npmrc': '//example.org/:_authToken=${NPM_TOKEN}\n' });
  includes(named.text, 'COPY package.json .npmrc ./', '--mount=type=secret,id=NPM_TOKEN,env=NPM_TOKEN');
});

test('the build tool fits the build', async () => {
  const gradle = async (script, files) =>
    baseImageOf(await planFor({ 'build.gradle': script, ...mainSource(), ...files }));
  assert.is(await gradle("apply plugin: 'application'\nmainClassName = 'a.Main'"), 'gradle:8-jdk21');
  const boot = (version) => `plugins { id 'org.springframework.boot' version '${version}' }`;
  assert.equal([await gradle(boot('3.3.5')), await gradle(boot('4.0.0'))], ['gradle:8-jdk21', 'gradle:9-jdk21']);
  const foojay = {
    'settings.gradle': "plugins { id 'org.gradle.toolchains.foojay-resolver-convention' version '1.0.0' }",
  };
  const eleven = 'java { toolchain { languageVersion = JavaLanguageVersion.of(11) } }';
  warns(
    await planFor({ 'build.gradle': eleven, ...mainSource(), ...foojay, ...gradleWrapper('9.1.0') }),
    /not load on JDK 11/,
  );
  includes((await planFor({ ...projects.java, ...mavenWrapper('4.0.0', 'distributionSha256Sum=0') })).text, ' unzip ');
});

test('a base image that gets no more fixes is replaced where that is safe, and else warned of', async () => {
  assert.is(baseImageOf(await planFor({ ...go(), 'go.mod': 'module a\ngo 1.22\n' })), 'golang:1.26-trixie');
  warns(await planFor({ ...go(), '.go-version': '1.22' }), /go 1.22 gets no more security fixes/);
  warns(await planFor({ ...projects.node, '.nvmrc': '22.2.0' }), /node 22.2.0 .* give --runtime-version 22$/);
  lacks((await planFor({ ...projects.node, '.nvmrc': '22' })).warnings.join(), 'fixes');
});

test('every stack takes packages and values for its build, and a health check', async () => {
  const answers = { buildPackages: 'libx-dev', buildVariables: ['A=b $c'], healthcheck: '/up', port: '81' };
  for (const files of Object.values(projects)) {
    const result = await planFor(files, answers);
    const [build, run] = result.text.split(' AS run\n');
    includes(build, ' libx-dev ', 'ARG A="b \\$c"\n');
    assert.match(run, /^HEALTHCHECK .*"http:\/\/127.0.0.1:81\/up"\]$/m);
    lacks(run, 'libx-dev', 'ARG A');
    isQuiet(result);
  }
  await refused(planFor(projects.shell, { healthcheck: '/up' }), 'no port');
  await refused(planFor(projects.shell, { healthcheck: 'up', port: '81' }), 'such as /health');
  warns(await planFor(projects.shell, { buildVariables: ['NPM_TOKEN=a'] }), /docker build --secret/);
});

test('a health check is detected only where its path is plain', async () => {
  const pathOf = async (files, answers) =>
    /^HEALTHCHECK .*:\d+(\S+)"\]$/m.exec((await planFor(files, answers)).text)?.[1];
  const server = (code) => starting('node a.js', { 'a.js': `${code}\napp.listen(81)` });
  assert.is(await pathOf(server("app.get('/healthz', up)")), '/healthz');
  assert.is(await pathOf(server("app.get('/healthz', up)"), { healthcheck: 'none' }), undefined);
  assert.is(await pathOf(server("router.get('/health', up)")), undefined);
  assert.is(
    await pathOf({ 'requirements.txt': 'fastapi', 'main.py': 'app = FastAPI()\n@app.get("/health")' }),
    '/health',
  );
  assert.is(await pathOf(go('http.HandleFunc("GET /livez", up); http.ListenAndServe(":81", nil)')), '/livez');
});

test("a team's template that leaves out what was asked for gets a warning", async () => {
  const files = {
    ...projects.shell,
    '.yo-rc.json': { 'generator-styleguide': {} },
    '.styleguide/templates/dockerfile/shell.ejs': 'FROM <%= runImage %>\n',
  };
  const result = await planFor(files, { buildPackages: 'make', buildVariables: ['A=b'], healthcheck: '/', port: '81' });
  for (const lost of [/package make/, /value A/, /health check/]) warns(result, lost);
});

test('every command of a line is checked, with its arguments', async () => {
  const running = (command) => planFor({ 'package.json': {}, 'a.js': '' }, { command });
  warns(await running('node a.js 2> log && node b.js'), /the command needs 'b.js', which is not in the project/);
  assert.not.match((await running('node a.js && node dist/b.js')).warnings.join(), 'will not start');
});

test.run();
