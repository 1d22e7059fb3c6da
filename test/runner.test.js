// CI is only as good as its runner's exit code.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from './support/commands.js';
import { checkout, folderWith } from './support/files.js';
import { assert, test } from './support/suite.js';

const suite = pathToFileURL(path.join(checkout, 'test', 'support', 'suite.js'));

function runnerOn(tests, ...flags) {
  const source = `import { assert, test } from '${suite}';\ntest('fine', () => assert.ok(1));\n${tests};\ntest.run();\n`;
  const folder = folderWith({ 'package.json': '{"type": "module"}', 'sample.test.js': source });
  return run(process.execPath, ['test/run.js', ...flags, folder], { cwd: checkout, env: { ONLY: '' } });
}

const skipping = "test('judged', { needs: ['no-such-judge'] }, () => {})";

test('a test whose judge is missing is skipped by name', () => {
  const { code, stdout } = runnerOn(skipping);
  assert.is(code, 0, stdout);
  assert.match(stdout, 'judged (no no-such-judge)\n1 passed, 0 failed, 1 skipped\n');
});

for (const [what, tests, flags, pattern] of [
  ['fails', "test('wrong', () => assert.is(1, 2))", [], ': wrong\n'],
  ['awaits what never comes', "test('stuck', () => new Promise(() => {}))", [], 'stuck never finished'],
  ['loops for ever', "test('busy', () => { for (;;); })", ['--patience', '8'], 'busy never finished'],
  ['ends its process', "test('gone', () => process.exit(0))", [], 'gone never finished'],
  ['cannot be loaded', 'absent()', [], 'it ran no test'],
  ['is skipped in CI', skipping, ['--no-skips'], 'judged was skipped'],
]) {
  test(`the run is red when a test ${what}`, () => {
    const { code, stdout } = runnerOn(tests, ...flags);
    assert.is(code, 1, stdout);
    assert.match(stdout, pattern);
    assert.match(stdout, ' passed, 1 failed, 0 skipped\n');
  });
}

test.run();
