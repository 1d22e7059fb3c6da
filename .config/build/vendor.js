// A parser that is spread over dozens of files takes longer to load than a run takes. So each development dependency
// that the source imports becomes one file in dist/vendor/, loaded when it is first imported.
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { writeBundle, writeDist } from './files.js';

const manifestIn = (folder) => JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
const { dependencies } = manifestIn('.');
const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];
const fileFor = (specifier) => `vendor/${specifier.replace('@', '').replaceAll('/', '-')}.cjs`;

function noticeFor(folder) {
  const { name, version, license } = manifestIn(folder);
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} has no license file, so it cannot be bundled; make it a dependency`);
  return `${name} ${version} (${license})\n\n${readFileSync(path.join(folder, file), 'utf8').trim()}\n`;
}

/** A module with the library's exports, which takes them from its bundle. */
async function standIn(specifier) {
  const names = Object.keys(await import(specifier)).filter((name) => /^(?!default$)[a-z]\w*$/i.test(name));
  return `import { loadBuilt } from './generators/lib/package.ts';
    const library = loadBuilt('${fileFor(specifier)}');
    export const { ${names.join(', ')} } = library;
    export default library.default ?? library;`;
}

export class Vendor {
  #specifiers = new Set();

  plugin = {
    name: 'vendor',
    setup: ({ onResolve, onLoad }) => {
      onResolve({ filter: /^[@a-z]/ }, ({ path: specifier, kind }) => {
        if (kind === 'entry-point') return undefined;
        if (isBuiltin(specifier) || packageOf(specifier) in dependencies) return { external: true };
        this.#specifiers.add(specifier);
        return { path: specifier, namespace: 'vendor' };
      });
      onLoad({ filter: /./, namespace: 'vendor' }, async ({ path: specifier }) => ({
        contents: await standIn(specifier),
        resolveDir: '.',
      }));
    },
  };

  /** Writes the libraries that the plugin has met, and their licenses. */
  async write() {
    const { metafile, outputFiles } = await build({
      entryPoints: [...this.#specifiers].map((specifier) => ({ in: specifier, out: fileFor(specifier).slice(0, -4) })),
      outdir: 'dist',
      outExtension: { '.js': '.cjs' },
      bundle: true,
      platform: 'node',
      target: 'node20.17',
      mainFields: ['module', 'main'],
      minifyWhitespace: true,
      lineLimit: 200,
      metafile: true,
      write: false,
      logLevel: 'warning',
    });
    for (const { path: file, text } of outputFiles) writeBundle(`vendor/${path.basename(file)}`, text);
    const folders = Object.keys(metafile.inputs).map((file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)[0]);
    writeDist(
      'vendor/LICENSES.txt',
      [...new Set(folders)]
        .sort()
        .map(noticeFor)
        .join(`\n${'-'.repeat(80)}\n\n`),
    );
  }
}
