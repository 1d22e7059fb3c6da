// The command is CommonJS, because starting Node's loader of ES modules would take longer than a run does.
import { chmodSync } from 'node:fs';
import { build } from 'esbuild';
import { writeBundle } from './files.js';

export async function buildCommand(common) {
  const options = { ...common, format: 'cjs', define: { 'import.meta.filename': '__filename' } };
  const [{ outputFiles }] = await Promise.all([
    build({ ...options, entryPoints: ['generators/cli.ts'], write: false, minifyWhitespace: true, minifySyntax: true }),
    build({
      ...options,
      entryPoints: ['generators/launcher.ts'],
      outfile: 'dist/styleguide.cjs',
      banner: { js: '#!/usr/bin/env node\n"use strict";' },
    }),
  ]);
  chmodSync('dist/styleguide.cjs', 0o755);
  const code = outputFiles[0].text
    .replaceAll(/\bimport\("/g, 'importModule("')
    // esbuild copies each of Node's modules for each file that imports it, and they need no copy.
    .replaceAll(/__toESM\((require\("node:\w+"\)), ?1\)/g, '{ default: $1, __proto__: $1 }')
    .replace('require("node:module")', '{ createRequire: () => require }');
  writeBundle('command.cjs', code);
}
