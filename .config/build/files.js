import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';

export function writeDist(file, text) {
  mkdirSync(path.dirname(path.join('dist', file)), { recursive: true });
  writeFileSync(path.join('dist', file), text);
}
