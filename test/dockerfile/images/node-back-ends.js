// The smallest application of each Node back end that needs more than its sources to start.
import { addCases, prints, project, serves } from './projects.js';

const adonis = {
  'package.json': {
    type: 'module',
    scripts: { start: 'node bin/server.js', build: 'node ace build', dev: 'node ace serve --hmr' },
    imports: { '#start/*': './start/*.js' },
    dependencies: { '@adonisjs/core': '7', 'reflect-metadata': '0.2' },
    devDependencies: {
      '@adonisjs/assembler': '8',
      '@adonisjs/tsconfig': '2',
      '@poppinss/ts-exec': '1',
      '@types/node': '24',
      typescript: '5',
    },
  },
  'tsconfig.json': {
    extends: '@adonisjs/tsconfig/tsconfig.app.json',
    compilerOptions: { rootDir: '.', outDir: 'build' },
  },
  'ace.js': "import '@poppinss/ts-exec';\nawait import('./bin/console.js');",
  'adonisrc.ts': `import { defineConfig } from '@adonisjs/core/app';
    export default defineConfig({
      commands: [() => import('@adonisjs/core/commands')],
      providers: [() => import('@adonisjs/core/providers/app_provider')],
      preloads: [() => import('#start/routes')],
    });`,
  'bin/console.ts': ignitor('ace().handle(process.argv.slice(2))'),
  'bin/server.ts': ignitor('httpServer().start()'),
  'config/app.ts': "import { defineConfig } from '@adonisjs/core/http';\nexport const http = defineConfig({});",
  'config/encryption.ts': `import { defineConfig, drivers } from '@adonisjs/core/encryption';
    import env from '#start/env';
    const gcm = drivers.aes256gcm({ id: 'gcm', keys: [env.get('APP_KEY')] });
    export default defineConfig({ default: 'gcm', list: { gcm } });`,
  'config/logger.ts': "export default { default: 'app', loggers: { app: { enabled: true } } };",
  'start/env.ts': `import { Env } from '@adonisjs/core/env';
    export default await Env.create(new URL('../', import.meta.url), {
      PORT: Env.schema.number(),
      HOST: Env.schema.string({ format: 'host' }),
      APP_KEY: Env.schema.string(),
    });`,
  'start/routes.ts': "import router from '@adonisjs/core/services/router';\nrouter.get('/', () => 'hello');",
};

function ignitor(start) {
  return `import 'reflect-metadata';
    import { Ignitor } from '@adonisjs/core';
    await new Ignitor(new URL('../', import.meta.url), { importer: (name) => import(name) })
      .tap((app) => {
        app.booting(async () => { await import('#start/env'); });
        app.listen('SIGTERM', () => app.terminate());
      })
      .${start};`;
}

const prisma = {
  'package.json': {
    type: 'module',
    scripts: { build: 'tsc', start: 'node dist/main.js' },
    dependencies: { '@prisma/client': '7', '@prisma/adapter-libsql': '7' },
    devDependencies: { prisma: '7', typescript: '5' },
  },
  'tsconfig.json': {
    compilerOptions: { module: 'nodenext', rootDir: 'src', outDir: 'dist', skipLibCheck: true },
    include: ['src'],
  },
  'prisma.config.ts':
    "import { defineConfig, env } from 'prisma/config';\nexport default defineConfig({ datasource: { url: env('DATABASE_URL') } });\n",
  'prisma/schema.prisma': `generator client {\n provider = "prisma-client"\n output = "../src/generated/prisma"\n}
    datasource db {\n provider = "sqlite"\n}
    model Word {\n text String @id\n}\n`,
  'src/main.ts': `import { PrismaLibSql } from '@prisma/adapter-libsql';
    import { PrismaClient } from './generated/prisma/client.js';
    const prisma = new PrismaClient({ adapter: new PrismaLibSql({ url: 'file:words.db' }) });
    await prisma.$executeRawUnsafe('CREATE TABLE Word (text TEXT PRIMARY KEY)');
    await prisma.word.create({ data: { text: 'hello' } });
    console.log((await prisma.word.findFirstOrThrow()).text);`,
};

const strapi = {
  'package.json': {
    name: 'cms',
    scripts: { build: 'strapi build', start: 'strapi start' },
    dependencies: {
      '@strapi/strapi': '5',
      'better-sqlite3': '13',
      react: '18',
      'react-dom': '18',
      'react-router-dom': '6',
      'styled-components': '6',
    },
    strapi: { telemetryDisabled: true },
  },
  'config/admin.js': `module.exports = ({ env }) => ({
    auth: { secret: env('SECRET') }, apiToken: { salt: env('SECRET') }, transfer: { token: { salt: env('SECRET') } } });`,
  'config/database.js': `module.exports = {
    connection: { client: 'sqlite', connection: { filename: '.tmp/data.db' }, useNullAsDefault: true } };`,
  'config/server.js': `module.exports = ({ env }) => ({
    host: env('HOST', '0.0.0.0'), port: env.int('PORT', 1337), app: { keys: [env('SECRET')] } });`,
  'public/uploads/.gitkeep': '',
  'src/index.js': 'module.exports = {};',
};

addCases({
  Strapi: {
    project: project(strapi),
    // node-gyp would download the headers that the image has.
    flags: ['--build-env', 'npm_config_nodedir=/usr/local'],
    options: { peers: ['typescript'] },
    check: serves({ '/admin': 'strapi' }, { env: { SECRET: 'a'.repeat(32) } }),
  },
  AdonisJS: {
    project: project(adonis),
    options: { peers: ['typescript'] },
    check: serves({ '/': 'hello' }, { env: { APP_KEY: 'a'.repeat(32) } }),
  },
  'a query with Prisma': {
    project: project(prisma),
    // Without this, Prisma downloads an engine from its own servers.
    flags: ['--build-env', 'PRISMA_SCHEMA_ENGINE_BINARY=/bin/true'],
    options: { peers: ['typescript'] },
    check: prints('hello'),
  },
});
