import { runBundle } from './lib/code-cache.ts';
import { parentOf, resolved } from './lib/files/paths.ts';

const [name = '', ...rest] = process.argv.slice(2);
const onlyHelps = !/^[a-z][a-z-]*$/.test(name) || rest.includes('--help') || rest.includes('-h');
// Each language of `app` and `dockerfile` runs other code, which would only weigh on the others' bytecode.
const language = rest.find((word, index) => rest[index - 1] === '--language' && /^[a-z]+$/.test(word)) ?? '';
const command = resolved(parentOf(import.meta.filename), 'command.cjs');

runBundle(command, onlyHelps ? 'help' : name + language, {
  require,
  // Node cannot run `import()` in code from a cache.
  importModule: (specifier: string): Promise<unknown> => import(specifier),
});
