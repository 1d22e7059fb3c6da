import fs from 'node:fs';
import path from 'node:path';
import { runBundle } from './lib/code-cache.ts';

const [name = '', ...rest] = process.argv.slice(2);
const onlyHelps = !/^[a-z][a-z-]*$/.test(name) || rest.includes('--help') || rest.includes('-h');
const dist = path.dirname(import.meta.filename);
const own = path.join(dist, 'commands', `${name}.cjs`);
const command = !onlyHelps && fs.existsSync(own) ? own : path.join(dist, 'command.cjs');

runBundle(command, onlyHelps ? 'help' : name, {
  require,
  // Node cannot run `import()` in code from a cache.
  importModule: (specifier: string): Promise<unknown> => import(specifier),
});
