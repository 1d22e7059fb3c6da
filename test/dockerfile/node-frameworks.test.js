import { refused } from '../support/plan.js';
import { assert, test } from '../support/suite.js';
import { commandOf, includes, lacks, planFor, warns } from './support.js';

const using = (names, files = {}, scripts = {}) =>
  planFor({
    'package.json': {
      scripts: { build: 'x', ...scripts },
      dependencies: Object.fromEntries(names.map((name) => [name, '1'])),
    },
    ...files,
  });

/** The folder that nginx serves, and whether every unknown path gets its index.html. */
function siteOf({ text }) {
  return [/ root \/app\/(\S+);/.exec(text)[1], text.includes(' /index.html;')];
}

test("a framework's own server is started, on every interface", async () => {
  const cases = [
    ['nuxt', 'node .output/server/index.mjs', '/app/.output /app/.output'],
    ['@sveltejs/adapter-node', 'node build', 'EXPOSE 3000'],
    ['@astrojs/node', 'node dist/server/entry.mjs', 'ENV HOST=0.0.0.0\nENV PORT=4321'],
    ['next', 'next start', 'rm -rf .next/cache'],
  ];
  for (const [name, command, piece] of cases) {
    const result = await using([name]);
    assert.is(commandOf(result), command);
    includes(result.text, piece);
  }
  await refused(using(['@sveltejs/kit', 'vite']), '@sveltejs/adapter-node');
});

test("AdonisJS's start script runs what the build has made", async () => {
  for (const [start, command] of [
    ['node bin/server.js', 'node build/bin/server.js'],
    ['node build/bin/server.js', 'node build/bin/server.js'],
    ['node ace migration:run && node ./server.js', 'node build/ace migration:run && exec node build/server.js'],
    ['cd build && node bin/server.js', 'cd build && exec node bin/server.js'],
  ]) {
    assert.is(commandOf(await using(['@adonisjs/core'], {}, { start })).replace('sh -c ', ''), command);
  }
});

test('Next.js ships only its standalone folder, if it asks for one or has settings in TypeScript', async () => {
  const asked = await using(['next'], {
    'next.config.js': "module.exports = { output: 'standalone' }",
    'public/a': '',
  });
  includes(asked.text, '/app/.next/standalone /app\n', '/app/public /app/public', 'ENV HOSTNAME=0.0.0.0');
  lacks(asked.text, 'prune', 'NEXT_PRIVATE_STANDALONE');
  const typed = { 'next.config.ts': "export default {\n  // output: 'export',\n};" };
  includes(
    (await using(['next'], typed, { start: 'next start' })).text,
    'RUN NEXT_PRIVATE_STANDALONE=1 npm run build',
    'standalone /app',
  );
  assert.is(commandOf(await using(['next'], typed, { start: 'node own.js' })), 'node own.js');
});

test('a static site gets a server, and nothing but its output ships', async () => {
  const angular = (builder, outputPath) => ({
    'angular.json': {
      projects: { shop: { projectType: 'application', architect: { build: { builder, options: { outputPath } } } } },
    },
  });
  const cases = [
    ['vite', { 'index.html': '' }, 'dist', 'vite'],
    ['vite', { 'index.html': '', 'vite.config.ts': "build: { outDir: './www/' }" }, 'www'],
    ['react-scripts', {}, 'build', 'react-scripts start'],
    ['@angular/cli', angular('@angular/build:application'), 'dist/shop/browser', 'ng serve'],
    ['@angular/cli', angular('@angular-devkit/build-angular:browser', 'dist/x'), 'dist/x'],
  ];
  for (const [name, files, folder, start] of cases) {
    const result = await using([name], files, { start });
    assert.equal([commandOf(result), ...siteOf(result)], ['nginx', folder, true]);
    includes(result.text, 'FROM debian:trixie-slim AS run', 'listen 3000;');
    assert.equal(result.text.match(/(?<=^COPY --from=build .*)\S+$/gm), ['/etc/nginx/nginx.conf', `/app/${folder}`]);
  }
  assert.equal(siteOf(await using(['astro'])), ['dist', false]);
  assert.equal(siteOf(await using(['next'], { 'next.config.mjs': 'output: "export"' })), ['out', false]);
});

test('a site with a server of its own keeps it, and a library is no site', async () => {
  const own = await using(['vite'], { 'index.html': '' }, { start: 'node server.js' });
  assert.is(commandOf(own), 'node server.js');
  lacks(own.text, 'nginx');
  await refused(using(['vite']), '--command');
});

const vite = (settings, scripts, page = 'index.html') =>
  using(['vite'], { [page]: '', 'vite.config.ts': `const out = 'www';\nexport default { ${settings} };` }, scripts);

test("Vite's output is found from its root and outDir, and a computed one gets a warning", async () => {
  for (const [settings, folder, page] of [
    ["build: { outDir: path.resolve(__dirname, 'build') }", 'build'],
    ["root: 'client'", 'client/dist', 'client/index.html'],
    ["root: 'src', build: { outDir: '../build' }", 'build', 'src/index.html'],
    ["root: join(import.meta.dirname, 'src'), build: { outDir: resolve('a', 'b') }", 'a/b', 'src/index.html'],
    ["build: { outDir: fileURLToPath(new URL('./site', import.meta.url)) }", 'site'],
    ['root: __dirname, build: { outDir: out }', 'www'],
    ["test: { root: 'src' }", 'dist'],
  ]) {
    const result = await vite(settings, {}, page);
    assert.equal(siteOf(result), [folder, true]);
    lacks(result.warnings.join(), 'computed');
  }
  assert.is(siteOf(await vite('', { build: 'tsc && vite build --outDir web' }))[0], 'web');
  warns(await vite("build: { outDir: 'out/' + mode }"), /outDir in vite.config is computed.* dist;/);
  warns(await vite('root, base: "/"'), /root in vite.config is computed/);
});

test('a site with a base path is served under that path too', async () => {
  const places = ({ text }) => text.match(/(?<=^COPY --from=build --chown.* \/app\/)\S+$/gm);
  assert.equal(places(await vite("base: '/web/'")), ['dist', 'dist/web']);
  assert.equal(places(await vite('', { build: 'vite build --base=/a/b' })), ['dist', 'dist/a/b']);
  for (const base of ['/', './', '', '/../x/', 'https://cdn.example.org/web/']) {
    assert.equal(places(await vite(`base: '${base}'`)), ['dist']);
  }
  warns(await vite('base: process.env.BASE'), /base in vite.config is computed/);
  const docs = await using(['@docusaurus/core'], { 'docusaurus.config.js': "const c = {\n  baseUrl: '/docs/',\n};" });
  assert.equal(places(docs), ['build', 'build/docs']);
  const vue = await using(['@vue/cli-service'], { 'vue.config.cjs': "module.exports = { publicPath: '/v/' };" });
  assert.equal(places(vue), ['dist', 'dist/v']);
  const next = await using(['next'], { 'next.config.mjs': 'export default { output: "export", basePath: "/n" }' });
  assert.equal(places(next), ['out', 'out/n']);
});

test.run();
