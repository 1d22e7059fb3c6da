import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';

export function writeDist(file, text) {
  mkdirSync(path.dirname(path.join('dist', file)), { recursive: true });
  writeFileSync(path.join('dist', file), text);
}

/** Writes CommonJS code in the form that `runBundle` loads fastest. */
export function writeBundle(file, code) {
  const ascii = code.replace(/[^\0-\x7f]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`);
  writeDist(
    file,
    `(function (module, exports, require, __filename, importModule, $noteWork) {"use strict";\n${ascii}\n})\n`,
  );
}
