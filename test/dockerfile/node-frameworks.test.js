import { refused } from '../support/plan.js';
import { assert, test } from '../support/suite.js';
import { commandOf, includes, lacks, planFor } from './support.js';

const using = (names, files = {}, scripts = {}) =>
  planFor({
    'package.json': {
      scripts: { build: 'x', ...scripts },
      dependencies: Object.fromEntries(names.map((name) => [name, '1'])),
    },
    ...files,
  });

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
    'NEXT_PRIVATE_STANDALONE=1',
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
    assert.is(commandOf(result), `serve --single --listen 3000 ${folder}`);
    assert.equal(result.text.match(/(?<=^COPY --from=build .*)\S+$/gm), ['/opt/serve', `/app/${folder}`]);
  }
  assert.is(commandOf(await using(['astro'])), 'serve --listen 3000 dist');
  assert.is(commandOf(await using(['next'], { 'next.config.mjs': 'output: "export"' })), 'serve --listen 3000 out');
});

test('a site with a server of its own keeps it, and a library is no site', async () => {
  const own = await using(['vite'], { 'index.html': '' }, { start: 'node server.js' });
  assert.is(commandOf(own), 'node server.js');
  lacks(own.text, '/opt/serve');
  await refused(using(['vite']), '--command');
});

test.run();
