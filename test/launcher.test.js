import { cpSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { run, styleguide, succeeds } from './support/commands.js';
import { checkout, folderWith, read, writeFiles } from './support/files.js';
import { assert, test } from './support/suite.js';

function installation(files = {}) {
  const folder = folderWith({ 'package.json': '{"version": "1.0.0"}' });
  cpSync(path.join(checkout, 'dist'), path.join(folder, 'dist'), {
    recursive: true,
    filter: (file) => path.basename(file) !== 'cache',
  });
  writeFiles(folder, files);
  const args = [path.join(folder, 'dist', 'styleguide.cjs'), 'script', 'a', '--license', 'MIT', '--stdout'];
  return { folder, generate: () => succeeds(run(process.execPath, args, { cwd: folderWith() })) };
}

test('the result is the same without a cache, with one, with a damaged one, and where none can be kept', () => {
  const { folder, generate } = installation();
  const first = generate();
  const [cache, ...others] = readdirSync(path.join(folder, 'dist', 'cache'));
  assert.equal([generate(), others], [first, []]);
  writeFileSync(path.join(folder, 'dist', 'cache', cache), 'damaged');
  assert.equal(generate(), first);
  assert.is.not(read(folder, `dist/cache/${cache}`), 'damaged');
  assert.equal(installation({ 'dist/cache': 'not a folder' }).generate(), first);
});

test('a changed bundle of the same length does not run from the old cache', () => {
  const { folder, generate } = installation();
  generate();
  writeFiles(folder, {
    'dist/command.cjs': read(folder, 'dist/command.cjs').replace('Contributors to ${', 'Contributors of ${'),
  });
  utimesSync(path.join(folder, 'dist', 'command.cjs'), 1, 1);
  assert.match(generate().stdout, 'Contributors of demo');
});

test("a run that loads many bundles prints no warning of Node's", () => {
  const folder = folderWith();
  const quietly = (...args) => succeeds(styleguide(folder, [...args, '--quiet'])).stderr;
  quietly('app', '--license', 'MIT', '--language', 'java', '--package', 'a.b');
  quietly('script', 'a');
  quietly('java-class', 'Box', '--field', 'size:int');
  writeFiles(folder, { 'a.sh': `${read(folder, 'a.sh')}# mine\n` });
  assert.not.match(quietly('update', '--holder', 'Acme'), '(node:');
});

test.run();
