// Projects that need something unusual of their image.
import { assert } from '../../support/suite.js';
import { mainSource, mavenWrapper, pom } from '../java-support.js';
import { printsAndStops, token } from '../support.js';
import { addCases, fixture, prints, project, serves } from './projects.js';

/** The health check passes while the server runs, and fails without it. */
async function isHealthy(image) {
  const server = await image.serve();
  assert.is(image.checkHealth(server), 0);
  await server.stop(20_000);
  assert.is(image.checkHealth() === 0, false);
}

const minute = { 'a.js': "console.log(require('ms')('1m'));" };

/** A front end in web/ whose build writes `page`, for a back end to serve. */
const frontEnd = (page) => ({
  'web/package.json': { scripts: { build: `node build.js --out ../${page}` }, devDependencies: { ms: '2.1.3' } },
  'web/build.js': `const [fs, file] = [require('fs'), process.argv[3]];
    fs.mkdirSync(require('path').dirname(file), { recursive: true });
    fs.writeFileSync(file, 'built ' + require('ms')('1m'));`,
});

async function servesAssets(image) {
  assert.equal(image.find('node', 'node_modules'), []);
  await serves({ '/': 'built 60000' })(image);
}

addCases({
  'a plain site': {
    isCore: true,
    project: project({
      'index.html': 'home',
      'about.html': 'about',
      'a/index.html': 'inner',
      '404.html': 'lost',
      '.hidden': 'x',
    }),
    flags: ['--healthcheck', '/'],
    async check(image) {
      await serves({ '/': 'home', '/about': 'about', '/a/': 'inner' })(image);
      const server = await image.serve();
      assert.equal([server.get('/gone'), server.get('/.hidden').status], [{ status: 404, body: 'lost' }, 404]);
      assert.is(image.checkHealth(server), 0);
    },
  },
  Bun: {
    isCore: true,
    project: project({
      'package.json': {
        scripts: { start: 'bun run --hot index.ts', prepare: 'husky', build: 'mustache --version' },
        dependencies: { ms: '2.1.3' },
        devDependencies: { husky: '9.1.7', mustache: '4.2.0' },
      },
      'index.ts': "import ms from 'ms';\nBun.serve({ fetch: () => new Response(`hello ${ms('1m')}`) });\n",
    }),
    flags: ['--healthcheck', '/'],
    check: (image) => serves({ '/': 'hello 60000' })(image).then(() => isHealthy(image)),
  },
  "Node with Bun's package manager": {
    project: project({
      'package.json': { main: 'a.js', packageManager: 'bun@1.5.0', dependencies: { ms: '2.1.3' } },
      ...minute,
    }),
    check: prints(60_000),
  },
  Deno: {
    isCore: true,
    project: project({
      'deno.json': { imports: { ms: 'npm:ms@2.1.3' }, tasks: { start: 'deno run --watch --allow-net main.ts' } },
      'main.ts': "import ms from 'ms';\nDeno.serve(() => new Response(`hello ${ms('1m')}`));\n",
    }),
    flags: ['--healthcheck', '/'],
    check: (image) => serves({ '/': 'hello 60000' })(image).then(() => isHealthy(image)),
  },
  "Python with a front end's assets": {
    project: project({
      ...frontEnd('static/index.html'),
      'requirements.txt': 'flask\ngunicorn\n',
      'app.py':
        'from flask import Flask\napp = Flask(__name__)\napp.get("/")(lambda: app.send_static_file("index.html"))\n',
    }),
    check: servesAssets,
  },
  "Go with a front end's assets": {
    project: project({
      ...frontEnd('web/dist/index.html'),
      'go.mod': 'module clock\n',
      'main.go':
        'package main\nimport "net/http"\nfunc main() { http.ListenAndServe(":8080", http.FileServer(http.Dir("web/dist"))) }\n',
    }),
    check: servesAssets,
  },
  "Java with a front end's assets": {
    project: project({
      ...frontEnd('src/main/resources/page.txt'),
      'pom.xml': pom('<modelVersion>4.0.0</modelVersion>'),
      ...mainSource(
        'Main',
        'System.out.println(new java.util.Scanner(Main.class.getResourceAsStream("/page.txt")).nextLine());',
      ),
    }),
    check: prints('built 60000'),
  },
  "Node's health check": { project: fixture('node-npm'), flags: ['--healthcheck', '/'], check: isHealthy },
  "Python's health check": { project: fixture('python-uv'), flags: ['--healthcheck', '/'], check: isHealthy },
  'a health check with curl': {
    project: fixture('go-server'),
    flags: ['--healthcheck', '/'],
    check: isHealthy,
  },
  'a package and a value for the build': {
    project: project({
      'package.json': { scripts: { build: 'jq -nr env.WORD > word', start: 'cat word' } },
    }),
    flags: ['--build-package', 'jq', '--build-env', 'WORD=a "$b"'],
    check(image) {
      prints('a "$b"')(image);
      assert.equal(image.find('jq'), []);
    },
  },
  "pnpm's devEngines, a prepare script and a global virtual store": {
    project: project({
      'package.json': {
        main: 'a.js',
        scripts: { prepare: 'node a.js' },
        dependencies: { ms: '2.1.3' },
        devEngines: { packageManager: { name: 'pnpm', version: '^11.0.0', onFail: 'download' } },
      },
      'pnpm-workspace.yaml': 'enableGlobalVirtualStore: true\n',
      ...minute,
    }),
    check: prints(60_000),
  },
  "a registry's token reaches the install, and no layer": {
    project: project({
      'package.json': { scripts: { build: 'grep -c pl4nted .npmrc > seen', start: 'cat seen' } },
      '.npmrc': `//example.org/:_authToken=${token}\n`,
    }),
    options: { secrets: { npmrc: `; ${token}\n; ${token}\n` } },
    check(image) {
      // The project's own file has the token once, so this was the secret.
      prints(2)(image);
      assert.not.ok(image.has('.npmrc'));
    },
  },
  "a registry's variable reaches the build": {
    project: project({
      'package.json': { scripts: { build: 'echo ${#NPM_TOKEN} > seen', start: 'cat seen' } },
      '.npmrc': '//example.org/:_authToken=${NPM_TOKEN}\n',
    }),
    options: { env: { BUILD_SECRETS: 'id=NPM_TOKEN,env=NPM_TOKEN', NPM_TOKEN: token } },
    check: prints(token.length),
  },
  'engines.pnpm': {
    project: project({
      'package.json': { main: 'a.js', dependencies: { ms: '2.1.3' }, engines: { pnpm: '9.x' } },
      ...minute,
    }),
    flags: ['--tool', 'pnpm'],
    check: prints(60_000),
  },
  'Vite with a value from .env.production': {
    project: fixture('node-site', {
      'index.html': '<title>%VITE_TITLE%</title>',
      '.env.production': 'VITE_TITLE=A clock\n',
    }),
    check: serves({ '/': '<title>A clock</title>' }),
  },
  FastHTML: {
    project: project({
      'requirements.txt': 'python-fasthtml\nfastlite\n',
      'main.py':
        'from fasthtml.common import *\napp, rt = fast_app()\n@rt("/")\ndef get(): return P("hello")\nserve()\n',
    }),
    check: serves({ '/': 'hello' }),
  },
  'Django with settings for production': {
    project: project({
      'requirements.txt': 'django\ngunicorn\n',
      'manage.py': '',
      'shop/wsgi.py':
        'import os\nfrom django.core.wsgi import get_wsgi_application\n' +
        'os.environ.setdefault("DJANGO_SETTINGS_MODULE", "shop.settings.dev")\napplication = get_wsgi_application()\n',
      'shop/urls.py':
        'from django import conf, http, urls\nurlpatterns = [urls.path("", lambda _: http.HttpResponse(f"debug {conf.settings.DEBUG}"))]\n',
      'shop/settings/dev.py': 'DEBUG = True\nSECRET_KEY = "a"\nROOT_URLCONF = "shop.urls"\nALLOWED_HOSTS = ["*"]\n',
      'shop/settings/production.py': 'from .dev import *\nDEBUG = False\n',
    }),
    check: serves({ '/': 'debug False' }),
  },
  pycairo: {
    project: project({
      'requirements.txt': 'pycairo\n',
      'main.py': 'import cairo\nprint(cairo.ImageSurface(0, 7, 7).get_width())\n',
    }),
    // The stand-in's Python was built for another folder, in which it looks for its headers.
    flags: ['--build-env', 'C_INCLUDE_PATH=/usr/local/include/python3.13'],
    check: prints(7),
  },
  'Cargo with a musl target': {
    project: fixture('rust-command', { '.cargo/config.toml': '[build]\ntarget = "x86_64-unknown-linux-musl"\n' }),
    check: printsAndStops,
  },
  "Maven's wrapper with a checksum has unzip": {
    project: fixture('maven-plain', {
      ...mavenWrapper('4.0.0', 'distributionSha256Sum=0'),
      mvnw: '#!/bin/sh\nunzip -v && exec mvn "$@"\n',
    }),
    check: printsAndStops,
  },
  'a program that stops without .env, on a Node that Yarn 1 would refuse': {
    project: project({
      'package.json': { main: 'a.js', engines: { node: '20' }, dependencies: { ms: '2.1.3' } },
      '.nvmrc': '22',
      'a.js': "process.loadEnvFile();\nconsole.log(require('fs').statSync('.env').size);",
    }),
    flags: ['--tool', 'yarn'],
    options: { made: ['/app/.env'] },
    check: prints(0),
  },
  'Prisma 7': {
    project: project({
      'package.json': { main: 'a.js', dependencies: { '@prisma/client': '7' }, devDependencies: { prisma: '7' } },
      'prisma.config.ts':
        "import { defineConfig, env } from 'prisma/config';\nexport default defineConfig({ datasource: { url: env('DATABASE_URL') } });\n",
      'prisma/schema.prisma':
        'generator client {\n provider = "prisma-client-js"\n}\ndatasource db {\n provider = "sqlite"\n}\nmodel Clock {\n id Int @id\n}\n',
      'a.js': "console.log(require('@prisma/client').Prisma.ModelName.Clock);",
    }),
    // Without this, Prisma downloads an engine from its own servers.
    flags: ['--build-env', 'PRISMA_SCHEMA_ENGINE_BINARY=/bin/true'],
    check: prints('Clock'),
  },
});
