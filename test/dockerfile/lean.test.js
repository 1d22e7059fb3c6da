// What stays out of an image, and out of a rebuild.
import { assert, test } from '../support/suite.js';
import { bootParent, build, mainSource, plugin, pom } from './java-support.js';
import { commandOf, includes, lacks, planFor, warns } from './support.js';

const removedBy = async (files) => /\brm -rf (?!\/)(.*)/.exec((await planFor(files)).text)?.[1];

test('a folder of tests is removed, unless the program names it', async () => {
  const node = { 'package.json': { main: 'a.js' }, 'a.js': '', 'test/a.js': '', 'jest.config.js': "roots: ['test']" };
  const python = { 'requirements.txt': '', 'main.py': '', 'tests/a.py': '' };
  assert.is(await removedBy(node), 'test');
  assert.is(await removedBy(python), 'tests');
  assert.is(await removedBy({ 'deno.json': {}, 'main.ts': '', 'tests/a.ts': '' }), 'tests');
  for (const files of [
    { ...node, 'lib/b.js': "require('../test/a')" },
    { ...node, 'a.js': "path.join(__dirname, 'test')" },
    { ...node, 'package.json': { scripts: { start: 'node test/a.js' } } },
    { ...python, 'main.py': 'from tests import a' },
    { ...python, 'settings.py': "INSTALLED_APPS = [\n  'tests',\n]" },
  ]) {
    assert.is(await removedBy(files), undefined, JSON.stringify(files));
  }
});

test('TypeScript sources are removed once they are compiled, unless something may read them', async () => {
  const manifest = { scripts: { build: 'tsc', start: 'node dist/a.js' } };
  const project = {
    'package.json': manifest,
    'tsconfig.json': { compilerOptions: { outDir: 'dist' } },
    'src/a.ts': '',
  };
  assert.is(await removedBy(project), 'src');
  for (const files of [
    { 'src/views/home.html': '' },
    { 'src/a.ts': "const apis = ['./src/routes/*.ts'];" },
    { 'package.json': { ...manifest, imports: { '#b': './src/b.ts' } } },
    { 'package.json': { ...manifest, dependencies: { tsx: '4' } } },
    { 'package.json': { scripts: { build: 'tsc', start: 'npm run migrate -- all; node dist/a.js' } } },
  ]) {
    assert.is(await removedBy({ ...project, ...files }), undefined, JSON.stringify(files));
  }
});

test('a Python build backend is fetched with the dependencies, where all that it needs is known', async () => {
  const project = (requires, more = '') => ({
    'pyproject.toml': `[project]\nname = "a"\ndependencies = ["idna"]\nscripts = { a = "a:b" }
      [build-system]\nrequires = ["${requires}"]\n${more}`,
  });
  const steps = async (files) => (await planFor(files)).text.split('COPY . .');
  const [first, second] = await steps(project('hatchling>=1'));
  includes(first, "pip wheel --wheel-dir /tmp/backend 'hatchling>=1' editables");
  includes(second, 'pip install --no-deps --no-index --find-links /tmp/backend .');
  includes((await steps({ ...project('setuptools'), 'requirements.txt': 'idna' }))[0], 'backend setuptools wheel');
  includes((await steps({ ...project('flit_core'), 'uv.lock': '' }))[0], '--target /tmp/backend flit_core');
  for (const files of [
    project('maturin'),
    project('hatchling', '[tool.hatch.build.hooks.custom]\ndependencies = ["cython"]'),
    { ...project('setuptools'), 'setup.py': '' },
    { ...project('setuptools'), 'requirements.txt': 'six' },
    { ...project('uv_build'), 'uv.lock': '' },
  ]) {
    lacks((await planFor(files)).text, 'backend');
  }
});

test('Next.js is standalone wherever that does what next start would', async () => {
  const next = (version, start, files) =>
    planFor({ 'package.json': { scripts: { build: 'next build', start }, dependencies: { next: version } }, ...files });
  const image = { 'app/page.js': "import Image from 'next/image';" };
  includes((await next('^16', 'next start -p 4000', image)).text, 'STANDALONE=1 npm run build', 'EXPOSE 4000');
  assert.is(commandOf(await next('14', 'next start')), 'node server.js');
  for (const result of [
    await next('12', 'next start'),
    await next('14', 'next start', image),
    await next('16', 'node migrate.js && next start', { 'migrate.js': '' }),
    await next('16', 'next start', { 'next.config.js': "module.exports = { distDir: 'out' }" }),
  ]) {
    lacks(result.text, 'STANDALONE');
  }
});

test("Spring Boot's jar is split where it can split itself, and is started as a jar", async () => {
  const boot = async (version, configuration, options) => {
    const content = bootParent(version) + build(plugin('spring-boot-maven-plugin', { configuration }));
    return (await planFor({ 'pom.xml': pom(content), ...mainSource() }, options)).text;
  };
  includes(await boot('3.3.0'), '/layers/dependencies /app', '"-jar", "/app/app.jar"');
  for (const text of [
    await boot('3.2.9'),
    await boot('4.0.0', '<layers><enabled>false</enabled></layers>'),
    await boot('4.0.0', '', { command: 'java -cp app.jar org.springframework.boot.loader.launch.PropertiesLauncher' }),
  ]) {
    includes(text, '/app.jar /app/app.jar');
  }
});

test("Go compiles on the builder's own platform, unless it needs cgo", async () => {
  const go = async (files, options) =>
    (await planFor({ 'go.mod': 'module a\n', 'main.go': 'package main\nfunc main() {}\n', ...files }, options)).text;
  includes(await go(), 'FROM --platform=$BUILDPLATFORM golang', 'GOARCH="$TARGETARCH" go build');
  for (const text of [
    await go({ 'c.go': 'package main\nimport "C"\n' }),
    await go({ 'go.mod': 'module a\nrequire github.com/mattn/go-sqlite3 v1.14.0\n' }),
    await go({}, { buildPackages: ['libvips-dev'] }),
  ]) {
    lacks(text, 'BUILDPLATFORM', 'GOARCH');
  }
});

test('a server that the image adds is installed before the sources come, and uv leaves it there', async () => {
  const project = { 'pyproject.toml': '[project]\nname = "a"\ndependencies = ["flask"]', 'app.py': 'app = Flask(1)' };
  assert.match((await planFor(project, { tool: 'uv' })).text, /'gunicorn>=23'\nCOPY \. \.\n[\s\S]*uv sync --inexact/);
});

test('a login in a file that the build needs gets a warning, with the secret to use', async () => {
  const gradle = { 'build.gradle': "apply plugin: 'application'" };
  const maven = { 'pom.xml': pom(), ...mainSource() };
  const cargo = { 'Cargo.toml': '[package]\nname = "a"', 'src/main.rs': '' };
  for (const [project, file, text, id] of [
    [gradle, 'gradle.properties', 'ownPassword=LOGIN', 'gradle-properties'],
    [maven, '.mvn/settings.xml', '<password>LOGIN</password>', 'maven-settings'],
    [{ 'main.py': '' }, 'requirements.txt', '--index-url https://me:LOGIN@example.org', 'netrc'],
    [cargo, '.cargo/config.toml', '[registry]\ntoken = "LOGIN"', 'cargo-credentials'],
  ]) {
    warns(await planFor({ ...project, [file]: text }), new RegExp(`login in ${file}.*id=${id},`));
    const { warnings } = await planFor({
      ...project,
      [file]: text.replace('LOGIN', id.startsWith('cargo') ? '' : '${A}'),
    });
    assert.not.match(warnings.join(), 'login');
  }
});

test.run();
