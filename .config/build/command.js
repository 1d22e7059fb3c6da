// The command is one CommonJS file, because starting Node's loader of ES modules would take longer than a run does.
// Each of esbuild's chunks becomes a function in it, so V8 neither compiles nor caches a chunk that a run leaves alone.
import { chmodSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { writeBundle, writeDist } from './files.js';

// No name in the source starts with a dollar sign, so none hides these. `runBundle` provides `$noteWork`.
const linker = `const $loaded = {};
const $link = (name) => ($loaded[name] ??= ($noteWork(name), $chunks[name]()));
const $require = (name) => (name === 'node:module' ? { createRequire: () => require } : require(name));`;

const statement = (pattern) => new RegExp(`(?<=^|[;}\\n])${pattern};`, 'g');
const bareImport = statement('import ?"[^"]+"');
const namedImport = statement('import ?(\\w+)?,? ?(\\{[^}]*\\})? ?from ?"([^"]+)"');
const dynamicImport = /\bimport\("([^"]+)"\)/g;

/** The patterns know nothing of strings, so this is what keeps them off a template that writes such a statement. */
function checkImports(name, module, { imports }) {
  const found = [bareImport, namedImport, dynamicImport].flatMap((pattern) => module.match(pattern) ?? []);
  if (found.length === imports.length) return;
  throw new Error(`${name} has ${imports.length} imports, but these look like imports: ${found.join(' ')}`);
}

/** esbuild's own way to CommonJS reads each import through a getter, and copies each of Node's modules. */
function asFunctionBody(module) {
  const from = (specifier) =>
    specifier.startsWith('./') ? `$link("${specifier.slice(2)}")` : `$require("${specifier}")`;
  return module
    .replace(bareImport, '')
    .replace(namedImport, (_, whole, names, specifier) =>
      [whole, names?.replaceAll(' as ', ':')].map((what) => (what ? `const ${what}=${from(specifier)};` : '')).join(''),
    )
    .replace(dynamicImport, (_, specifier) =>
      specifier.startsWith('./') ? `Promise.resolve(${from(specifier)})` : `importModule("${specifier}")`,
    )
    .replace(/export ?\{([^}]*)\};\s*$/, (_, names) => `return{${names.replace(/([\w$]+) as ([\w$]+)/g, '$2:$1')}};`);
}

async function chunksOf(entryPoint, common) {
  const { outputFiles, metafile } = await build({
    ...common,
    entryPoints: [entryPoint],
    format: 'esm',
    splitting: true,
    outdir: 'dist',
    write: false,
    metafile: true,
    define: { 'import.meta.filename': '__filename', require: '$require' },
    minifyWhitespace: true,
    minifySyntax: true,
  });
  return outputFiles.map(({ path: file, text }) => {
    const name = path.basename(file);
    checkImports(name, text, metafile.outputs[`dist/${name}`]);
    return { name, body: asFunctionBody(text) };
  });
}

export async function buildCommand(common) {
  const chunks = await chunksOf('generators/cli.ts', common);
  const members = chunks.map(({ name, body }) => `"${name}"() {\n${body}\n}`);
  writeBundle('command.cjs', `const $chunks = {\n${members.join(',\n')}\n};\n${linker}\n$link("cli.js");`);
  const [launcher] = await chunksOf('generators/launcher.ts', common);
  writeDist('styleguide.cjs', `#!/usr/bin/env node\n"use strict";\nconst $require = require;\n${launcher.body}`);
  chmodSync('dist/styleguide.cjs', 0o755);
}
