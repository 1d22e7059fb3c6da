import path from 'node:path';
import { runBundle } from './lib/code-cache.ts';

const command = path.join(path.dirname(import.meta.filename), 'command.cjs');
const [name = '', ...rest] = process.argv.slice(2);
const onlyHelps = !/^[a-z][a-z-]*$/.test(name) || rest.includes('--help') || rest.includes('-h');

runBundle(command, onlyHelps ? 'help' : name, {
  require,
  // Node cannot run `import()` in code from a cache.
  importModule: (specifier: string): Promise<unknown> => import(specifier),
});
