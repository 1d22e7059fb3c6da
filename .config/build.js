// Makes dist/: ES modules for Yeoman and the API, one CommonJS file for the command, and what those load on demand.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { buildCommand } from './build/command.js';
import { templatesPlugin } from './build/templates.js';
import { writeSchemas, writeTypes } from './build/types.js';
import { Vendor } from './build/vendor.js';

const vendor = new Vendor();
const plugins = [vendor.plugin, templatesPlugin()];
const common = { bundle: true, platform: 'node', target: 'node20.17', logLevel: 'warning', plugins };
const generators = readdirSync('generators').filter((name) => existsSync(`generators/${name}/index.ts`));

rmSync('dist', { recursive: true, force: true });

await Promise.all([
  build({
    ...common,
    entryPoints: [
      // Not index.js, which Yeoman would list as a generator.
      { in: 'generators/api.ts', out: 'api' },
      ...generators.map((name) => ({ in: `generators/${name}/index.ts`, out: `generators/${name}/index` })),
    ],
    outdir: 'dist',
    chunkNames: 'chunks/[name]-[hash]',
    format: 'esm',
    splitting: true,
  }),
  buildCommand(common),
]);

await Promise.all([vendor.write(), writeSchemas(), writeTypes()]);
