import { folderWith } from '../support/files.js';
import { plan } from '../support/plan.js';
import { assert, test } from '../support/suite.js';
import { includes, lacks, planFor, warns } from './support.js';

const project = { 'package.json': { main: 'src/a.js' }, 'package-lock.json': '{}', 'src/a.js': '' };

async function amended(text, name = '.dockerignore') {
  const [, file] = (await planFor({ ...project, [name]: text })).files;
  assert.is(file.path, name);
  return file.text;
}

test('an existing file keeps its lines, gains only what it lacks, and gains it once', async () => {
  const own = '# Mine\nnotes\n/**/node_modules/';
  const text = await amended(own);
  assert.ok(text.startsWith(`${own}\n\n`));
  includes(text, '\n**/.env\n', '\n**/.git\n');
  lacks(text, '\n**/node_modules');
  assert.is(await amended(text), text);
});

test("the user's exceptions still have the last word", async () => {
  assert.match(await amended('.env*\n!.env.example\n'), /\n\*\*\/\.env\.\*\n.*\n!\.env\.example\n$/s);
});

test('what the build needs is let in, but not the secrets below it', async () => {
  const text = await amended('**/.env\n*\n!package.json\n');
  assert.match(text, /\n!package-lock\.json\n!src\n.*\n\*\*\/\.env\n/s);
  assert.is(await amended(text), text);
});

test('local build output stays out only if the image builds it anew', async () => {
  const ignored = async (scripts) => {
    const files = {
      'package.json': { bin: 'a.js', scripts },
      'tsconfig.json': { compilerOptions: { outDir: './lib/' } },
    };
    return (await planFor(files)).files[1].text;
  };
  includes(await ignored({ build: 'tsc' }), '\ndist\nlib\n');
  lacks(await ignored({ build: 'webpack' }), '\nlib\n');
  lacks(await ignored({ postinstall: 'patch-package' }), '\ndist\n');
});

test('.env.example is let in only for a program that loads it', async () => {
  const ignored = async (code) => (await planFor({ ...project, '.env.example': '', 'src/a.js': code })).files[1].text;
  includes(await ignored("process.loadEnvFile('.env.example')"), '\n!.env.example\n');
  lacks(await ignored(''), '!');
});

test('Dockerfile.dockerignore, which the builder prefers, is the one added to', async () => {
  includes(await amended('notes\n', 'Dockerfile.dockerignore'), 'notes\n', '**/.env\n');
});

test('a file keeps its CRLF and its bytes, unless it is in UTF-16, which the builder cannot read', async () => {
  const text = await amended('notes\r\n');
  assert.ok(text.startsWith('notes\r\n'));
  assert.not.match(text, /[^\r]\n/);
  assert.ok((await amended(Buffer.from('# caf\xe9\n', 'latin1'))).startsWith('# caf\xe9\n\n**/.git\n'));
  assert.ok((await amended(Buffer.from('\ufeffnotes\n', 'utf16le'))).startsWith('notes\n\n**/.git\n'));
});

test('app changes no ignore file, yet keeps secrets out or says that it cannot', async () => {
  const app = (files) => plan('app', {}, folderWith({ ...project, 'package.json': '{"bin": "src/a.js"}', ...files }));
  const ignoreFiles = ({ files }) => files.filter(({ path }) => path.endsWith('.dockerignore'));
  const [file, ...others] = ignoreFiles(await app({ '.dockerignore': 'notes\n' }));
  assert.equal([file.path, others], ['Dockerfile.dockerignore', []]);
  includes(file.text, 'notes\n', '\n**/.env\n', '\n**/*.jks\n', '\n**/*.keystore\n');
  assert.equal(ignoreFiles(await app({ '.dockerignore': file.text })), []);
  const taken = await app({ 'Dockerfile.dockerignore': 'notes\n' });
  assert.equal(ignoreFiles(taken), []);
  warns(taken, /secrets.*styleguide dockerfile/);
});

test.run();
