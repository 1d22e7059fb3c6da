// What a program's own code asks of the image in which it starts.
import { refused } from '../support/plan.js';
import { assert, test } from '../support/suite.js';
import { commandOf, includes, lacks, planFor, warns } from './support.js';

const go = (body, files, answers) =>
  planFor({ 'go.mod': 'module shop\n', 'main.go': `package main\nfunc main() {\n${body}\n}\n`, ...files }, answers);
const rust = (body) => planFor({ 'Cargo.toml': '[package]\nname = "a"', 'src/main.rs': `fn main() { ${body} }` });
const node = (code, manifest, files, answers) =>
  planFor({ 'package.json': { main: 'a.js', ...manifest }, 'a.js': code, ...files }, answers);
const isQuiet = ({ warnings }, pattern) => assert.not.match(warnings.join('\n'), pattern);

test('a program that stops without a .env file gets an empty one', async () => {
  for (const result of [
    await go('if err := godotenv.Load(); err != nil {\nlog.Fatal(err)\n}'),
    await go('err := godotenv.Load(".env")\nif err != nil {\npanic(err)\n}'),
    await rust('dotenvy::dotenv().expect("none");'),
    await node('process.loadEnvFile();'),
  ]) {
    includes(result.text, 'RUN touch .env\nUSER');
  }
  for (const result of [
    await go('if err := godotenv.Load(); err != nil {\nlog.Print(err)\n}'),
    await rust('dotenvy::dotenv().ok();'),
    await node('try {\n  process.loadEnvFile();\n} catch {}'),
  ]) {
    lacks(result.text, 'touch .env');
  }
});

test('a key that the code names, and that stays out, gets a warning', async () => {
  const key = { 'certs/site.key': '' };
  warns(await node("read('./certs/site.key');", {}, key), /will lack certs\/site.key/);
  warns(await go('Read("certs/site.key")', key), /will lack certs\/site.key/);
  warns(await planFor({ 'requirements.txt': '', 'main.py': 'open("certs/site.key")', ...key }), /will lack/);
  isQuiet(await node("read('certs/site.key');", {}, { ...key, '.dockerignore': '!certs/site.key\n' }), 'will lack');
  isQuiet(await node("read('certs/other.key');", {}, key), 'will lack');
});

test("SQLx's macros need their saved queries", async () => {
  const querying = (call, files) =>
    planFor({ 'Cargo.toml': '[package]\nname = "a"\n[dependencies]\nsqlx = "0.8"', 'src/main.rs': call, ...files });
  warns(await querying('sqlx::query_as!(A, "")'), /run cargo sqlx prepare/);
  isQuiet(await querying('sqlx::query("")'), 'sqlx');
  const saved = await querying('sqlx::query!("")', { 'sqlx-data.json': '{}' });
  isQuiet(saved, 'sqlx');
  includes(saved.text, 'SQLX_OFFLINE=true');
});

test('a folder that is kept for the files of a compiled program ships', async () => {
  includes((await go('os.Create("logs/app.log")', { 'logs/.gitkeep': '' })).text, '/src/logs logs');
});

test('a given command that the image cannot run gets a warning', async () => {
  warns(await go('', {}, { command: './shop' }), /needs '.\/shop', which it does not hold/);
  isQuiet(await go('', {}, { command: '/usr/local/bin/shop a/b' }), 'will not start');
  const site = { scripts: { build: 'vite build', preview: 'vite preview' }, devDependencies: { vite: '7' } };
  warns(await node('', site, {}, { command: 'npm run preview' }), /the command needs vite/);
  warns(await node('', site, {}, { command: 'npm run serve' }), /has no script 'serve'/);
  warns(await node('', site, {}, { buildVariables: [{ name: 'NODE_ENV', value: 'production' }] }), /drop that/);
});

test('TypeScript runs compiled only if Node can follow its imports', async () => {
  const compiling = async (build, options) => {
    const manifest = { scripts: { start: 'tsx src/a.ts', build }, devDependencies: { tsx: '4' } };
    const files = { 'src/a.ts': '', 'tsconfig.json': { compilerOptions: { outDir: 'dist', ...options } } };
    return commandOf(await node('', manifest, files));
  };
  const paths = { '@/*': ['src/*'] };
  assert.is(await compiling('tsc', {}), 'node dist/a.js');
  assert.is(await compiling('tsc && tsc-alias', { paths }), 'node dist/a.js');
  assert.is(await compiling('rimraf dist && tsc', { paths }), 'tsx src/a.ts');
  assert.is(await compiling('tsc', { moduleResolution: 'Bundler' }), 'tsx src/a.ts');
});

const nest = (files) =>
  planFor({
    'package.json': {
      scripts: { build: 'nest build', 'start:prod': 'node dist/main' },
      dependencies: { '@nestjs/core': '11' },
    },
    'tsconfig.build.json': { exclude: ['node_modules', 'test', 'dist', '**/*spec.ts'] },
    'src/main.ts': '',
    ...files,
  });

test('NestJS starts where its build puts it', async () => {
  for (const [files, command] of [
    [{ 'test/app.ts': '', 'a.spec.ts': '', 'types/a.d.ts': '', '.config/a.ts': '' }, 'node dist/main'],
    [{ 'drizzle.config.ts': '' }, 'node dist/src/main'],
    [{ 'prisma/seed.ts': '' }, 'node dist/src/main'],
    [{ 'prisma/seed.ts': '', 'tsconfig.json': { include: ['src'] } }, 'node dist/main'],
    [{ 'prisma/seed.ts': '', 'nest-cli.json': { compilerOptions: { builder: 'swc' } } }, 'node dist/main'],
  ]) {
    assert.is(commandOf(await nest(files)), command);
  }
});

test('NestJS on Fastify listens on localhost, unless it names a host', async () => {
  const listening = (args) => nest({ 'src/main.ts': `create(App, new FastifyAdapter());\napp.listen(${args});` });
  warns(await listening('process.env.PORT ?? 3000'), /only on localhost/);
  isQuiet(await listening("3000, '0.0.0.0'"), 'localhost');
});

test("pino's transport ships, unless it is only for development", async () => {
  const logging = (code) => node(code, { devDependencies: { 'pino-pretty': '13' } });
  warns(await logging("pino({ transport: { target: 'pino-pretty' } });"), /a.js imports pino-pretty/);
  isQuiet(await logging("pino(isDev ? { transport: { target: 'pino-pretty' } } : {});"), 'pino');
});

test('an import through the usual alias must lead somewhere', async () => {
  const importing = (name) =>
    planFor({
      'package.json': { scripts: { build: 'next build' }, dependencies: { next: '16' } },
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
      'app/page.tsx': `import Header from '@/parts/${name}';`,
      'parts/Header.tsx': '',
    });
  warns(await importing('Footer'), /imports '@\/parts\/Footer', which is not in the project/);
  isQuiet(await importing('Header'), 'imports');
});

test('a file that tsc checks counts, though nothing imports it', async () => {
  const building = (build, settings) =>
    node('', { scripts: { build, compile: 'tsc' } }, { 'src/old/b.ts': "import './gone';", 'tsconfig.json': settings });
  warns(await building('tsc', {}), /b.ts imports '.\/gone'/);
  warns(await building('run-s compile', { include: ['./src/**/*'] }), /b.ts imports '.\/gone'/);
  warns(await building('tsc', { include: ['.'] }), /b.ts imports/);
  isQuiet(await building('tsc', { include: [''], exclude: [''] }), 'gone');
  isQuiet(await building('tsc', { exclude: ['src/old'] }), 'gone');
  isQuiet(await building('tsc', { include: ['lib'] }), 'gone');
  isQuiet(await building('tsc -p other.json', {}), 'gone');
  const typed = { 'b.ts': "import { Shape } from 'shapes';", 'tsconfig.json': {}, 'package-lock.json': {} };
  warns(await node('', { scripts: { build: 'tsc' } }, typed), /imports 'shapes', which is not in the lockfile/);
});

test('Fastify on localhost gets a warning, wherever its port comes from', async () => {
  const listening = (options) => node(`app.listen({ ${options} });`, { dependencies: { fastify: '5' } });
  warns(await listening('port: config.port'), /only on localhost/);
  isQuiet(await listening('port: config.port, host: config.host'), 'localhost');
});

test('pages whose package.json has nothing for production are pointed to a static site', async () => {
  const page = { 'index.html': '<script src="node_modules/jquery/dist/jquery.js"></script>' };
  for (const manifest of [{ scripts: { start: 'live-server' } }, { dependencies: { jquery: '3' } }]) {
    await refused(planFor({ 'package.json': manifest, ...page }), 'give --language static');
    const result = await planFor({ 'package.json': manifest, ...page }, { language: 'static' });
    assert.match(commandOf(result), /^nginx/);
    warns(result, /from node_modules, which does not ship/);
  }
});

test("Deno gets the permissions of the project's dev task", async () => {
  const deno = async (dev) => commandOf(await planFor({ 'deno.json': { tasks: { dev } }, 'main.ts': '' }));
  assert.is(await deno('deno run -A --unstable-kv --watch main.ts'), 'deno run -A --unstable-kv main.ts');
  for (const dev of ['deno run -A dev.ts', 'deno run --watch main.ts']) assert.match(await deno(dev), '--allow-net');
});

test('a Python application starts in the folder from which it names its files', async () => {
  const main = 'import routes\napp = FastAPI()\napp.mount("/s", StaticFiles(directory="static"))';
  const files = { 'requirements.txt': 'fastapi\nuvicorn', 'app/main.py': main, 'app/routes.py': '' };
  assert.match(commandOf(await planFor({ ...files, 'app/static/a.css': '' })), /^sh -c cd app && exec uvicorn/);
  assert.match(commandOf(await planFor({ ...files, 'static/a.css': '' })), /^uvicorn/);
});

test('what a Python server needs and would not get has a warning', async () => {
  const python = (lines, code) => planFor({ 'requirements.txt': lines, 'app.py': code });
  const setUp = "if __name__ == '__main__':\n    with app.app_context():\n        db.create_all()";
  warns(
    await python('flask', `app = Flask(1)\n${setUp}`.replaceAll('\n', '\r\n')),
    /calls create_all in its __main__ block/,
  );
  isQuiet(await python('flask', "app = Flask(1)\ndb.create_all()\nif __name__ == '__main__':\n    run()"), '__main__');
  const form = 'app = FastAPI()\ndef join(name: str = Form(), mail: EmailStr = None): ...';
  warns(await python('fastapi', form), /app.py needs python-multipart/);
  warns(await python('fastapi', form), /app.py needs email-validator/);
  for (const lines of ['fastapi[standard]', 'fastapi\npython-multipart\npydantic[email]']) {
    isQuiet(await python(lines, form), 'does not bring');
  }
  const site = (settings) =>
    planFor({ 'requirements.txt': 'django', 'manage.py': '', 'shop/wsgi.py': '', 'shop/settings.py': settings });
  warns(await site('DEBUG = False\nALLOWED_HOSTS = []'), /refuses every request/);
  isQuiet(await site("DEBUG = False\nALLOWED_HOSTS = []\nALLOWED_HOSTS += ['a']"), 'refuses');
});

test.run();
