// Bundles the source into dist/: ES modules for Yeoman and the API, and one CommonJS file for the command.
import { chmodSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const common = { bundle: true, platform: 'node', target: 'node20.17', packages: 'external', logLevel: 'warning' };
const generators = readdirSync('generators').filter((name) => existsSync(`generators/${name}/index.ts`));

rmSync('dist', { recursive: true, force: true });

await Promise.all([
  build({
    ...common,
    entryPoints: generators.map((name) => ({ in: `generators/${name}/index.ts`, out: `generators/${name}/index` })),
    outdir: 'dist',
    chunkNames: 'chunks/[name]-[hash]',
    format: 'esm',
    splitting: true,
  }),
  build({
    ...common,
    entryPoints: ['generators/cli.ts'],
    outfile: 'dist/styleguide.cjs',
    format: 'cjs',
    banner: { js: '#!/usr/bin/env node\n"use strict";' },
    define: { 'import.meta.filename': '__filename' },
  }),
]);

chmodSync('dist/styleguide.cjs', 0o755);
