// The smallest application of each framework that the Node stack knows.
import { succeeds } from '../../support/commands.js';
import { assert } from '../../support/suite.js';
import { addCases, prints, project, serves } from './projects.js';

const react = { react: '19', 'react-dom': '19' };
const hello = serves({ '/': 'hello' });

/** `scripts` are the scaffold's, as `[build, start]`. */
function application([build, start], dependencies, devDependencies, files, more = {}) {
  return project({ 'package.json': { scripts: { build, start }, dependencies, devDependencies, ...more }, ...files });
}

const asModule = { type: 'module' };

/** The page that every path gets loads a script that says hello. */
async function servesScript(image) {
  const server = await image.serve();
  const scripts = server.get('/any/route').body.match(/[\w/.-]+\.js(?=")/g);
  assert.ok(scripts.some((script) => server.get(script.replace(/^\/?/, '/')).body.includes('hello')));
  assert.equal(image.find('node', 'node_modules'), []);
  await server.stop(20_000);
}

const next = (files) =>
  application(
    ['next build', 'next start'],
    { next: '16', ...react },
    {},
    {
      'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>;',
      'app/page.js': 'export default function Page() { return <p>hello</p>; }',
      'public/note.txt': 'public',
      ...files,
    },
  );

const nextPost = {
  'posts/first.txt': 'a post',
  'app/post/route.js': `import fs from 'node:fs';
    import path from 'node:path';
    export const GET = (request) => new Response(fs.readFileSync(path.join(process.cwd(), 'posts', request.nextUrl.searchParams.get('name'))));`,
};

const nuxt = (build) => application([build], { nuxt: '4' }, {}, { 'app/app.vue': '<template>hello</template>' });

const svelteKit = (adapter, files) =>
  application(
    ['vite build'],
    {},
    {
      '@sveltejs/kit': '2',
      [adapter]: adapter.endsWith('node') ? '5' : '3',
      svelte: '5',
      vite: '7',
      '@sveltejs/vite-plugin-svelte': '6',
    },
    {
      'svelte.config.js': `import adapter from '${adapter}';\nexport default { kit: { adapter: adapter() } };`,
      'vite.config.js': "import { sveltekit } from '@sveltejs/kit/vite';\nexport default { plugins: [sveltekit()] };",
      'src/app.html': '<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
      'src/routes/+page.svelte': '<p>hello</p>',
      ...files,
    },
    asModule,
  );

const astro = (dependencies, files) =>
  application(
    ['astro build', 'astro dev'],
    { astro: '7', ...dependencies },
    {},
    { 'src/pages/index.astro': '<p>hello</p>', ...files },
    asModule,
  );

const routerRoot = (from) => `import { Scripts } from '${from}';
  export const Layout = ({ children }) => <html><body>{children}<Scripts /></body></html>;
  export default function Root() { return <p>hello</p>; }`;

const reactRouter = (files) =>
  application(
    ['react-router build', 'react-router-serve ./build/server/index.js'],
    { 'react-router': '8', '@react-router/node': '8', '@react-router/serve': '8', isbot: '5', ...react },
    { '@react-router/dev': '8', vite: '8' },
    {
      'vite.config.js':
        "import { reactRouter } from '@react-router/dev/vite';\nexport default { plugins: [reactRouter()] };",
      'app/routes.js': 'export default [];',
      'app/root.jsx': routerRoot('react-router'),
      ...files,
    },
    asModule,
  );

const remix = (options = '') =>
  application(
    ['remix vite:build', 'remix-serve ./build/server/index.js'],
    {
      '@remix-run/node': '2',
      '@remix-run/react': '2',
      '@remix-run/serve': '2',
      isbot: '4',
      react: '18',
      'react-dom': '18',
    },
    { '@remix-run/dev': '2', vite: '6' },
    {
      'vite.config.js': `import { vitePlugin } from '@remix-run/dev';\nexport default { plugins: [vitePlugin(${options})] };`,
      'app/root.jsx': routerRoot('@remix-run/react'),
    },
    asModule,
  );

const decorators = { experimentalDecorators: true, skipLibCheck: true, target: 'es2022' };

addCases({
  'Next.js as it is scaffolded ships under 100 MB, with the files that a route reads': {
    project: next(nextPost),
    async check(image) {
      const megabytes = Number.parseInt(succeeds(image.exec(['du', '--summarize', '-BMB', '/app'])).stdout, 10);
      assert.ok(megabytes < 100, `/app has ${megabytes} MB`);
      await serves({ '/': 'hello', '/note.txt': 'public', '/post?name=first.txt': 'a post' })(image);
    },
  },
  'Next.js with next start': { project: next(), flags: ['--command', 'next start'], check: hello },
  'Next.js as an export': {
    project: next({ 'next.config.mjs': "export default { output: 'export' };" }),
    check: hello,
  },
  'Nuxt as a server': { project: nuxt('nuxt build'), check: hello },
  'Nuxt as a site': { project: nuxt('nuxt generate'), check: hello },
  'SvelteKit as a server': { project: svelteKit('@sveltejs/adapter-node'), check: hello },
  'SvelteKit as it is scaffolded': { project: svelteKit('@sveltejs/adapter-auto'), check: hello },
  'SvelteKit as a site': {
    project: svelteKit('@sveltejs/adapter-static', { 'src/routes/+layout.js': 'export const prerender = true;' }),
    check: hello,
  },
  'Astro as a server': {
    project: astro(
      { '@astrojs/node': '*' },
      {
        'astro.config.mjs':
          "import node from '@astrojs/node';\nexport default { output: 'server', adapter: node({ mode: 'standalone' }) };",
      },
    ),
    check: hello,
  },
  'Astro as a site': { project: astro(), check: hello },
  'React Router as a server': { project: reactRouter(), check: hello },
  'React Router as a site': {
    project: reactRouter({ 'react-router.config.js': 'export default { ssr: false };' }),
    check: servesScript,
  },
  'Remix as a server': { project: remix(), check: hello },
  'Remix as a site': { project: remix('{ ssr: false }'), check: servesScript },
  Docusaurus: {
    project: application(
      ['docusaurus build', 'docusaurus start'],
      { '@docusaurus/core': '3', '@docusaurus/preset-classic': '3', ...react },
      {},
      {
        'docusaurus.config.js':
          "export default { title: 'Clock', url: 'https://example.org', baseUrl: '/clock/', presets: ['classic'] };",
        'docs/intro.md': 'a manual',
        'src/pages/index.md': 'hello',
      },
    ),
    check: serves({ '/clock/': 'hello', '/clock/docs/intro/': 'a manual' }),
  },
  NestJS: {
    project: application(
      ['nest build', 'nest start'],
      {
        '@nestjs/common': '11',
        '@nestjs/core': '11',
        '@nestjs/platform-express': '11',
        'reflect-metadata': '0.2',
        rxjs: '7',
      },
      { '@nestjs/cli': '11', typescript: '5', '@types/node': '24' },
      {
        'tsconfig.json': { compilerOptions: { ...decorators, module: 'commonjs', outDir: 'dist' } },
        // With this file, the build writes dist/src/main.js.
        'orm.config.ts': 'export default {};',
        'tsconfig.build.json': { extends: './tsconfig.json', exclude: ['node_modules', 'dist'] },
        'src/main.ts': `import { Controller, Get, Module } from '@nestjs/common';
          import { NestFactory } from '@nestjs/core';
          @Controller() class Home { @Get() page() { return 'hello'; } }
          @Module({ controllers: [Home] }) class App {}
          NestFactory.create(App).then((app) => app.listen(process.env.PORT ?? 3000));`,
      },
    ),
    check(image) {
      assert.not.ok(image.has('src'));
      return hello(image);
    },
  },
  Angular: {
    project: application(
      ['ng build', 'ng serve'],
      Object.fromEntries(['common', 'compiler', 'core', 'platform-browser'].map((name) => [`@angular/${name}`, '22'])),
      { '@angular/build': '22', '@angular/cli': '22', '@angular/compiler-cli': '22' },
      {
        'angular.json': {
          version: 1,
          projects: {
            clock: {
              projectType: 'application',
              root: '',
              sourceRoot: 'src',
              architect: {
                build: {
                  builder: '@angular/build:application',
                  options: { browser: 'src/main.ts', tsConfig: 'tsconfig.json' },
                },
              },
            },
          },
        },
        'tsconfig.json': { compilerOptions: { ...decorators, module: 'preserve' }, files: ['src/main.ts'] },
        'src/index.html': '<html><head><base href="/"></head><body><app-root></app-root></body></html>',
        'src/main.ts': `import { Component } from '@angular/core';
          import { bootstrapApplication } from '@angular/platform-browser';
          @Component({ selector: 'app-root', template: 'hello' }) class App {}
          bootstrapApplication(App);`,
      },
    ),
    check: servesScript,
  },
  'Create React App': {
    project: application(
      ['react-scripts build', 'react-scripts start'],
      { 'react-scripts': '5', ...react },
      {},
      { 'public/index.html': '<html><head></head><body></body></html>', 'src/index.js': "document.title = 'hello';" },
    ),
    check: servesScript,
  },
  'Vue CLI': {
    project: application(
      ['vue-cli-service build'],
      { vue: '3' },
      { '@vue/cli-service': '5' },
      { 'src/main.js': "document.title = 'hello';" },
    ),
    check: servesScript,
  },
  'a native add-on that is compiled': {
    project: project({
      'package.json': { main: 'a.js', dependencies: { microtime: '3', 'node-gyp': '11' } },
      'a.js': "console.log(typeof require('microtime').now());",
    }),
    // node-gyp would download the headers that the image has.
    flags: ['--build-env', 'npm_config_nodedir=/usr/local', '--build-env', 'npm_config_build_from_source=true'],
    check: prints('number'),
  },
});
