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

addCases({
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
