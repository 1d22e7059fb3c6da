import { runBundle } from './lib/code-cache.ts';
import { parentOf, resolved } from './lib/files/paths.ts';

const [name = '', ...rest] = process.argv.slice(2);
const onlyHelps = !/^[a-z][a-z-]*$/.test(name) || rest.includes('--help') || rest.includes('-h');
const command = resolved(parentOf(import.meta.filename), 'command.cjs');

runBundle(command, onlyHelps ? 'help' : name, {
  require,
  // Node cannot run `import()` in code from a cache.
  importModule: (specifier: string): Promise<unknown> => import(specifier),
});
