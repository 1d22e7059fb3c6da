// Turns the templates into functions, so that a run need not load EJS.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { decodeText } from '../../generators/lib/files/decode.ts';
import { functionSource, templateSource } from '../../generators/lib/templates/compile.ts';

/** Any word of the template's code may be a key of its data, which is not known yet. */
function variablesOf(source) {
  const code = source.replace(/^ *; __append\(".*"\)$/gm, '');
  const words = new Set(code.match(/(?<![\w$]|[^.]\.)[a-zA-Z]\w*/g));
  return [...words].filter((word) => !/^(locals|include|escapeFn|undefined|[A-Z].*)$/.test(word));
}

function functionsIn(folder) {
  const files = readdirSync(path.join('templates', folder), { recursive: true })
    .filter((file) => file.endsWith('.ejs'))
    .map((file) => [folder, ...file.split(path.sep)].join('/'));
  const members = files.sort().map((file) => {
    const name = `templates/${file}`;
    const source = templateSource(decodeText(readFileSync(name), name), name);
    return `'${file.replace(/\.ejs$/, '')}': ${functionSource(source, variablesOf(source))}`;
  });
  return `{\n${members.join(',\n')}\n}`;
}

export function templatesPlugin() {
  const folders = readdirSync('templates').map((folder) => `'${folder}': () => (${functionsIn(folder)})`);
  const contents = `export const precompiled = { __proto__: null,\n${folders.join(',\n')}\n};`;
  return {
    name: 'templates',
    setup: ({ onLoad }) => onLoad({ filter: /precompiled\.ts$/ }, () => ({ contents })),
  };
}
