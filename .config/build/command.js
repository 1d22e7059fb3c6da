// The command is CommonJS, because starting Node's loader of ES modules would take longer than a run does.
import { chmodSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { writeBundle } from './files.js';

/** Takes the other generators from a bundle that is loaded only to check a key in the settings against their questions. */
function onlyGenerator(name) {
  return {
    name: 'only one generator',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^\.\/([\w-]+\/(recipe|command)|utilities)\.ts$/ }, ({ path: specifier, resolveDir }) => {
        const isOther = resolveDir === path.resolve('generators') && !specifier.startsWith(`./${name}/`);
        return isOther ? { path: 'others', namespace: 'others' } : undefined;
      });
      onLoad({ filter: /./, namespace: 'others' }, () => ({
        contents: `module.exports = require('./generators/lib/package.ts').loadBuilt('recipes.cjs');`,
        resolveDir: '.',
      }));
    },
  };
}

async function bundle(file, options) {
  const { outputFiles } = await build({ ...options, write: false, minifyWhitespace: true, minifySyntax: true });
  const code = outputFiles[0].text
    .replaceAll(/\bimport\("/g, 'importModule("')
    // esbuild copies each of Node's modules for each file that imports it, and they need no copy.
    .replaceAll(/__toESM\((require\("node:\w+"\)), ?1\)/g, '{ default: $1, __proto__: $1 }')
    .replace('require("node:module")', '{ createRequire: () => require }');
  writeBundle(file, code);
}

/** Each of `recipes` gets a smaller bundle of its own, beside the one that has everything. */
export async function buildCommand(common, recipes) {
  const options = { ...common, format: 'cjs', define: { 'import.meta.filename': '__filename' } };
  const command = { ...options, entryPoints: ['generators/cli.ts'] };
  const contents = recipes.map((name) => `export * from './generators/${name}/recipe.ts';`).join('\n');
  await Promise.all([
    bundle('command.cjs', command),
    bundle('recipes.cjs', { ...options, stdin: { contents, resolveDir: '.' } }),
    ...recipes.map((name) =>
      bundle(`commands/${name}.cjs`, { ...command, plugins: [onlyGenerator(name), ...common.plugins] }),
    ),
    build({
      ...options,
      entryPoints: ['generators/launcher.ts'],
      outfile: 'dist/styleguide.cjs',
      banner: { js: '#!/usr/bin/env node\n"use strict";' },
    }),
  ]);
  chmodSync('dist/styleguide.cjs', 0o755);
}
