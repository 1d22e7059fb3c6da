// Turns each folder of templates into one file of JavaScript sources, so that a run need not load EJS.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { decodeText } from '../../generators/lib/files/decode.ts';
import { templateSource } from '../../generators/lib/templates/compile.ts';
import { writeDist } from './files.js';

export function writeTemplates() {
  for (const folder of readdirSync('templates')) {
    const files = readdirSync(path.join('templates', folder), { recursive: true })
      .filter((file) => file.endsWith('.ejs'))
      .map((file) => [folder, ...file.split(path.sep)].join('/'));
    const sources = files.sort().map((file) => {
      const name = `templates/${file}`;
      return [file.replace(/\.ejs$/, ''), templateSource(decodeText(readFileSync(name), name), name)];
    });
    writeDist(`templates/${folder}.json`, JSON.stringify(Object.fromEntries(sources)));
  }
}
