import { fails, styleguide, succeeds } from '../support/commands.js';
import { folderWith, read } from '../support/files.js';
import { plan } from '../support/plan.js';
import { assert, test } from '../support/suite.js';
import { styleguideInTerminal } from '../support/terminal.js';

test('a run writes its file, and refuses to replace a changed one', async () => {
  const folder = folderWith({ 'LICENSES/ISC.txt': 'mine' });
  succeeds(styleguide(folder, ['license', '--license', 'mit']));
  assert.is(read(folder, 'LICENSES/MIT.txt'), (await plan('license', {})).text);
  fails(styleguide(folder, ['license', '--license', 'ISC']), 3, '--force');
});

test('a terminal is asked what is missing', async () => {
  const terminal = styleguideInTerminal(folderWith(), ['license']);
  await terminal.answers('Project name');
  await terminal.answers('License', 'MIT');
  const { code, output } = await terminal.ends();
  assert.is(code, 0);
  assert.match(output, 'styleguide license --license MIT --yes');
});

test.run();
