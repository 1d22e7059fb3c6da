// Projects that need more than they declare, or that were set up for another place than an image.
import { refused } from '../support/plan.js';
import { assert, test } from '../support/suite.js';
import { baseImageOf, commandOf, includes, lacks, planFor, warns } from './support.js';

const node = (start, devDependencies, files) =>
  planFor({ 'package.json': { scripts: { start }, devDependencies }, ...files });
const python = (lines, files, answers) =>
  planFor({ 'requirements.txt': lines, 'app.py': 'app = Flask(1)', ...files }, answers);
const warningsOf = ({ warnings }) => warnings.join('\n');

test('development dependencies ship if the command needs one', async () => {
  for (const [start, command] of [
    ['ts-node a.ts', 'ts-node a.ts'],
    ['node -r ts-node/register a.ts', 'node -r ts-node/register a.ts'],
    ['node --loader=ts-node/esm a.ts', 'node --loader=ts-node/esm a.ts'],
    ['nodemon a.ts', 'ts-node a.ts'],
    ["nodemon --exec 'ts-node --files' a.ts", 'ts-node --files a.ts'],
    ["nodemon --watch src -x 'ts-node a.ts'", 'ts-node a.ts'],
    ['ts-node-dev --respawn a.ts', 'ts-node --transpile-only a.ts'],
    ['tsnd --ignore-watch logs -r dotenv/config -- a', 'ts-node --transpile-only -r dotenv/config a'],
    ['nodemon --exec ts-node -r dotenv/config a.ts', 'ts-node -r dotenv/config a.ts'],
    ['nodemon -e ts --exec node --loader ts-node/esm a.ts', 'node --loader ts-node/esm a.ts'],
  ]) {
    const result = await node(start, { 'ts-node': '10', nodemon: '3', 'ts-node-dev': '2' }, { 'a.ts': '' });
    assert.is(commandOf(result), command);
    lacks(result.text, '--omit=dev');
    warns(result, /the command needs ts-node, so all of devDependencies ships/);
    assert.not.match(warningsOf(result), 'nothing shows');
  }
});

test('a watcher gives way to all that it would run', async () => {
  for (const [start, command, files] of [
    ['nodemon --exec npm run serve', 'node a.js'],
    ['nodemon --exec "npm run serve"', 'node a.js'],
    ['nodemon --exec="node b.js"', 'node b.js'],
    ['nodemon --exec "node b.js && node" a.js', 'sh -c node b.js && exec node a.js'],
    ['nodemon -L --delay 2 --inspect a.js -- --fast', 'node a.js --fast'],
    ['nodemon', 'node a.js'],
    ['nodemon', 'node b.js', { 'nodemon.json': { exec: 'node b.js' } }],
    ['ts-node-dev --respawn a.ts', 'ts-node-dev --respawn a.ts'],
  ]) {
    const devDependencies = { nodemon: '3', 'ts-node-dev': '2' };
    const manifest = { main: 'a.js', scripts: { start, serve: 'node a.js' }, devDependencies };
    const result = await planFor({ 'package.json': manifest, 'a.js': '', 'b.js': '', 'a.ts': '', ...files });
    assert.is(commandOf(result), command);
    assert.is(result.text.includes('--omit=dev'), !command.includes('ts-node'));
  }
});

test('a development dependency that npx starts ships', async () => {
  const files = { 'package.json': { devDependencies: { knex: '3' } }, 'a.js': '' };
  warns(await planFor(files, { command: 'npx --no knex migrate:latest && node a.js' }), /the command needs knex/);
});

test('development dependencies ship if the program imports one', async () => {
  const files = { 'a.js': "const b = require('./b');", 'b.js': "import '@acme/env/config';" };
  const result = await node('node a.js', { '@acme/env': '1' }, files);
  lacks(result.text, '--omit=dev');
  warns(result, /b.js imports @acme\/env, so all/);
  const typed = (code) => ({ 'b.js': "import './c';", 'c.ts': `import { Env, JSONKey } from '@acme/env';\n${code}` });
  for (const code of ['new Env();', 'Env.load();', 'class Own extends Env {}']) {
    lacks((await node('node a.js', { '@acme/env': '1' }, { ...files, ...typed(code) })).text, '--omit=dev');
  }
  for (const more of [
    typed("import type { A } from '@acme/env';\ninterface Own extends Env { key: JSONKey }"),
    { 'b.js': "import '@acme/env/look.css';" },
    { 'b.js': '', 'c.test.js': files['b.js'] },
    { 'package-lock.json': { packages: { 'node_modules/@acme/env': { version: '1.0.0' } } } },
  ]) {
    includes((await node('node a.js', { '@acme/env': '1' }, { ...files, ...more })).text, '--omit=dev');
  }
});

test('a Node import that the lockfile lacks gets a warning, if a route leads to it', async () => {
  const next = (code) =>
    planFor({
      'package.json': { scripts: { build: 'next build' }, dependencies: { next: '16' } },
      'package-lock.json': { packages: { 'node_modules/next': {}, 'node_modules/styled-jsx': {} } },
      'tsconfig.base.json': { compilerOptions: { paths: { '@parts/*': ['./src/views/*'] } } },
      'src/app/shop/page.tsx': "import Cart from '@/views/cart';",
      'src/views/cart.tsx': code,
      'src/views/unused.tsx': "import moment from 'moment';",
    });
  warns(await next("import dayjs from 'dayjs';"), /cart.tsx imports 'dayjs', which is not in the lockfile/);
  warns(await next("import 'styled';"), /imports 'styled', which/);
  const names = ['fs', 'node:os', 'styled-jsx/css', 'server-only', '@parts/a', 'views/a', 'next/link', '@/no/file'];
  assert.not.match(warningsOf(await next(names.map((name) => `import '${name}';`).join('\n'))), 'imports');
});

test('npm is told what it needs to accept a lockfile', async () => {
  const locked = (a, more, range = '^1') =>
    planFor({
      'package.json': { main: 'a.js', dependencies: { a: range } },
      'a.js': '',
      'package-lock.json': {
        packages: { '': { dependencies: { a: '^1' } }, 'node_modules/a': { version: '1.2.0', ...a }, ...more },
      },
    });
  const peer = { peerDependencies: { b: '^2' } };
  for (const [command, ...project] of [
    ['ci', { dependencies: { b: '1' } }, { 'node_modules/a/node_modules/b': {} }, '^1.1'],
    ['ci', peer, { 'node_modules/b': { version: '2.1.0' } }],
    ['ci', { ...peer, peerDependenciesMeta: { b: { optional: true } } }],
    ['install', { optionalDependencies: { 'a-linux-x64': '1' } }],
    ['install', {}, {}, '^2'],
    ['ci --legacy-peer-deps', peer],
    ['ci --legacy-peer-deps', peer, { 'node_modules/b': { version: '3.0.0' } }],
    ['ci --force', peer, { 'node_modules/b': { version: '3.0.0', peer: true } }],
  ]) {
    const result = await locked(...project);
    includes(result.text, `npm ${command} --omit=dev`);
    assert.is(/package-lock.json lacks/.test(warningsOf(result)), command === 'install');
  }
});

test('Yarn 1 installs on a Node that engines rules out', async () => {
  for (const [range, isIgnored, files] of [
    ['12.x', true],
    ['20.x', true, { '.nvmrc': '22' }],
    ['^20.5', false],
  ]) {
    const { text } = await planFor({
      'package.json': { engines: { node: range } },
      'index.js': '',
      'yarn.lock': '',
      ...files,
    });
    assert.is(text.includes('ENV YARN_IGNORE_ENGINES=true'), isIgnored);
  }
});

test('SvelteKit for a hosting service is built with the adapter for Node', async () => {
  const kit = (adapter, version, files, answers) =>
    planFor(
      {
        'package.json': { scripts: { build: 'vite build' }, devDependencies: { '@sveltejs/kit': version, vite: '7' } },
        'svelte.config.js': `import adapter from '@sveltejs/adapter-${adapter}';`,
        ...files,
      },
      answers,
    );
  const page = "<script>\n  import { PUBLIC_A, // the first\n PUBLIC_B as b } from '$env/static/public';\n</script>";
  const result = await kit('vercel', '^2.5.0', { 'yarn.lock': '', 'src/routes/+page.svelte': page });
  assert.is(commandOf(result), 'node build');
  includes(
    result.text,
    'yarn add --dev @sveltejs/adapter-node@5',
    's|@sveltejs/adapter-vercel|@sveltejs/adapter-node|',
  );
  warns(result, /adapter-vercel builds no server/);
  warns(result, /no value for PUBLIC_A or PUBLIC_B;/);
  const hooks = { 'src/hooks.server.ts': "import { DB_PASSWORD } from '$env/static/private';" };
  const other = await kit('auto', '2', hooks, { command: 'node build/index.js' });
  includes(other.text, '@sveltejs/adapter-node@5');
  warns(other, /no value for DB_PASSWORD, .* import from \$env\/dynamic\/private/);
  assert.not.match(warningsOf(other), '--build-env');
  await refused(kit('cloudflare', '2'), 'only with @sveltejs/adapter-node');
});

test('a Python package that an old pin leaves free is held back', async () => {
  includes((await python('Flask==1.1.1\nWerkzeug==0.16.0\ngunicorn')).text, "'jinja2<3.1' 'markupsafe<2.1'\n");
  for (const line of ['Flask==2.1.3', 'Flask~=2.0.1', 'flask>=2,<2.2', 'flask==2.1.*\nwerkzeug>=2']) {
    includes((await python(line)).text, "'werkzeug<3'");
  }
  includes((await python('flask\npandas==1.5.3')).text, "'numpy<2'");
  for (const line of ['flask-sqlalchemy', 'sqlalchemy>=2.0,<3', 'sqlalchemy~=2.0']) {
    includes((await python(`${line}\nflask\npsycopg2-binary`)).text, "'sqlalchemy<2.1'");
  }
  const ranges = ['==2.1.0', '>=2.1', '<2.1', '~=2.0.30'].map((range) => `flask\nsqlalchemy${range}\npsycopg2`);
  for (const lines of ['flask', 'flask==2.2.5', 'flask~=2.0', 'flask\nsqlalchemy\npsycopg', ...ranges]) {
    assert.not.match((await python(lines)).text, /werkzeug|sqlalchemy/);
  }
});

test('it is held back after the last sync too', async () => {
  for (const [manifest, last] of [
    ['[project]\nname = "app"\ndependencies = ["flask==2.0.3"]\n[tool.uv]', 'uv sync'],
    ['[tool.poetry]\nname = "app"\ndependencies = { flask = "~2.0" }\n[build-system]', 'poetry install'],
  ]) {
    const { text } = await planFor({ 'pyproject.toml': manifest, 'app.py': 'app = Flask(1)' });
    includes(text.slice(text.lastIndexOf(last)), "'werkzeug<3'");
  }
});

test('Python is as old as the pinned packages need', async () => {
  for (const [line, version] of [
    ['greenlet==0.4.15', '3.8'],
    ['PyYAML==5.3.1', '3.9'],
    ['Django==1.10.6', '3.7'],
    ['Django>=3.2,<4', '3.11'],
    ['discord.py==2.3.2', '3.12'],
    ['Django==5.2', '3.13'],
    ['SQLAlchemy==1.4.54', '3.13'],
    ['pandas==2.2.3; python_version >= "3.9"\npandas==1.1.0; python_version < "3.9"', '3.13'],
  ]) {
    assert.match(baseImageOf(await python(`flask\n${line}`)), `python:${version}-`);
  }
  warns(await python('flask\ndjango==3.2', {}, { runtimeVersion: '3.12' }), /django 3.2 may not run on 3.12/);
});

test('a Python import that no dependency brings gets a warning', async () => {
  const importing = (code, lines = '') =>
    python(`flask\n${lines}`, { 'app.py': 'from shop import views\napp = Flask(1)', 'shop/views.py': code });
  warns(await importing('from flask_cors import CORS\nimport bs4'), /'flask_cors' and 'bs4'.* shop\/views.py/);
  warns(await python('flask', { 'app.py': 'import bs4\ndef create_app():\n    return Flask(1)' }), /'bs4'/);
  warns(await importing('from shop.api import users\nfrom .forms import A'), /'shop.api' and '.forms'/);
  for (const [code, lines] of [
    ['import os.path\nimport jinja2\nfrom . import other\nimport shop.views\nfrom ._version import a'],
    ['try:\n    import ujson\nexcept ImportError:\n    pass\n"""\nimport nothing\n"""'],
    ['import sys\nsys.path.append("lib")\nimport own'],
    ['import bs4\nimport jose\nimport psycopg2', 'beautifulsoup4\npython-jose\npsycopg2-binary'],
    ['import langchain_core\nimport fitz', 'langchain\nPyMuPDF'],
    ['import discord\nimport telebot\nimport joblib', 'py-cord\npyTelegramBotAPI\nscikit-learn'],
  ]) {
    assert.not.match(warningsOf(await importing(code, lines)), 'seems to have');
  }
  const own = { 'app.py': 'import tools\napp = Flask(1)', 'lib/tools.py': '' };
  const variables = [{ name: 'PYTHONPATH', value: '/opt/more:/app/lib' }];
  assert.not.match(warningsOf(await python('flask', own, { variables })), 'seems to have');
});

test("Django's tables are made at the start only in a database of the container's own", async () => {
  const site = (settings, files) =>
    planFor({
      'requirements.txt': 'django',
      'manage.py': '',
      'shop/wsgi.py': '',
      'shop/settings.py': settings,
      ...files,
    });
  const engine = (name) => `DATABASES = {'default': {'ENGINE': 'django.db.backends.${name}'}}`;
  const own = await site(`${engine('sqlite3')}\nSEARCH = {'ENGINE': 'whoosh'}`);
  assert.match(commandOf(own), /^sh -c python manage.py migrate --no-input && exec gunicorn/);
  warns(own, /goes with the container/);
  const given = await site(engine('sqlite3'), { Procfile: 'web: gunicorn shop.wsgi' });
  assert.is(commandOf(given), 'sh -c python manage.py migrate --no-input && exec gunicorn shop.wsgi');
  const chosen = await site("DATABASES = {'default': dj_database_url.config(default='sqlite:///db.sqlite3')}");
  assert.match(commandOf(chosen), /^gunicorn/);
  warns(chosen, /finds no tables/);
  for (const [more, files] of [
    ['django_heroku.settings(locals())'],
    ['if HOST:\n    DATABASES["default"]["ENGINE"] = "mssql"'],
    ['', { 'shop/settings_prod.py': engine('mysql') }],
  ]) {
    assert.match(commandOf(await site(`${engine('sqlite3')}\n${more}`, files)), /^gunicorn/);
  }
  for (const other of [
    await site(`${engine('mysql')}\nif 'test' in sys.argv:\n    ${engine('sqlite3')}`),
    await site('', { 'shop/settings/base.py': engine('sqlite3'), 'shop/settings/production.py': engine('mysql') }),
  ]) {
    assert.not.match(warningsOf(other), 'SQLite');
  }
});

test("Streamlit's page is found in any folder", async () => {
  const files = {
    'app.py': '',
    'src/ui/web/home.py': 'st.set_page_config()',
    'src/ui/pages/a.py': 'st.set_page_config()',
  };
  const result = await python('streamlit', files);
  includes(result.text, 'ENV PYTHONPATH=.', '"streamlit", "run", "src/ui/web/home.py"');
});

test('a Go program outranks the one that migrates its database', async () => {
  const main = 'package main\nfunc main() {}\n';
  const files = { 'go.mod': 'module shop\n', 'cmd/api/main.go': main, 'cmd/migrate/main.go': main };
  assert.is(commandOf(await planFor(files)), 'api');
});

test('Go gets the experiment whose package it imports', async () => {
  const files = { 'go.mod': 'module shop\n', 'main.go': 'package main\nimport "encoding/json/v2"\nfunc main() {}\n' };
  includes((await planFor(files)).text, 'ARG GOEXPERIMENT=jsonv2');
  lacks((await planFor(files, { runtimeVersion: '1.27' })).text, 'GOEXPERIMENT');
});

test('Rust is as old as the locked time needs', async () => {
  const locking = async (version, needs = '"time-macros"', format = 3, least = '1.70') =>
    baseImageOf(
      await planFor({
        'Cargo.toml': `[package]\nname = "a"\nrust-version = "${least}"`,
        'src/main.rs': '',
        'Cargo.lock': `version = ${format}\n[[package]]\nname = "time"\nversion = "${version}"\ndependencies = [${needs}]`,
      }),
    );
  assert.is(await locking('0.3.20'), 'rust:1.79-slim-bookworm');
  for (const lock of [['0.3.36'], ['0.3.20', ''], ['0.3.20', undefined, 4], ['0.3.20', undefined, 3, '1.82']]) {
    assert.is(await locking(...lock), 'rust:1-slim-trixie');
  }
});

test.run();
