import { refused } from '../support/plan.js';
import { assert, test } from '../support/suite.js';
import { commandOf, entrypointOf, includes, lacks, planFor } from './support.js';

const bash = '#!/usr/bin/env bash\n';

async function packagesOf(files) {
  return /--no-install-recommends (.*) \\/.exec((await planFor(files)).text)[1].replace(/ ?'tini\S+/, '');
}

test('the program is the script that is no library, test or installer', async () => {
  const others = { 'install.sh': bash, 'src/lib.sh': '', 'bin/run-test.sh': bash, README: bash };
  assert.equal(entrypointOf(await planFor({ ...others, 'bin/backup': bash })), ['tini', '-g', '--', './bin/backup']);
  assert.is(commandOf(await planFor({ 'a.sh': bash, 'demo.sh': bash })), './demo.sh');
  assert.is(commandOf(await planFor({ 'a.sh': 'echo' })), 'bash ./a.sh');
});

test('several scripts need --module, as a name or a path', async () => {
  const files = { 'bin/back_up.sh': bash, 'bin/restore.sh': bash, 'tools/deep/x': bash };
  await refused(planFor(files), '--module bin/back_up.sh or bin/restore.sh');
  assert.is(commandOf(await planFor(files, { module: 'back-up' })), './bin/back_up.sh');
  assert.is(commandOf(await planFor(files, { module: './tools/deep/x' })), './tools/deep/x');
  await refused(planFor(files, { module: 'bin/restoer.sh' }), 'did you mean bin/restore.sh?');
  await refused(planFor(files, { module: '../x' }), 'there is no script');
});

test('the packages are those of the commands that the script and its libraries call', async () => {
  const cases = [
    ['x="$(curl a | /usr/bin/jq .)"', 'ca-certificates curl jq'],
    ['command -v pg_dump\nfor tool in rsync zip; do :; done', 'postgresql-client rsync zip'],
    ['# curl\necho "use git" file\njq() { :; }\njq', ''],
    ['cat <<END\nmake tea\nEND', ''],
  ];
  for (const [code, packages] of cases) assert.is(await packagesOf({ 'a.sh': bash + code }), packages);
  assert.is(await packagesOf({ 'a.sh': `${bash}. lib/b.sh`, 'lib/b.sh': 'bc', 'lib/c.sh': 'jq' }), 'bc');
});

test('a script is checked by its own shell, and mended only if Windows saved it', async () => {
  const { text } = await planFor({ 'a.sh': '#!/bin/sh\n' });
  includes(text, 'RUN sh -n a.sh');
  lacks(text, 'sed --in-place');
  includes((await planFor({ 'a.sh': `\ufeff${bash}` })).text, 'RUN bash -n a.sh', 'sed --in-place');
  await refused(planFor({ 'a.sh': Buffer.from(`\ufeff${bash}`, 'utf16le') }), 'a.sh is in UTF-16');
});

test('a script has no version or tool to choose', async () => {
  await refused(planFor({ 'a.sh': bash }, { runtimeVersion: '5' }), 'shell has no version');
  await refused(planFor({ 'a.sh': bash }, { tool: 'npm' }), 'leave it out');
});

test.run();
