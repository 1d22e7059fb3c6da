import path from 'node:path';
import { matchesGolden } from '../support/files.js';
import { assert, test } from '../support/suite.js';
import { sampleProject } from './samples.js';

test('the samples read as they did', async () => {
  const { files } = await sampleProject();
  assert.is(files.length, 17);
  for (const file of files) matchesGolden(file.text, `java/${path.posix.basename(file.path)}`);
});

test.run();
