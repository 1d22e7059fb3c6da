import { styleguide, succeeds } from '../support/commands.js';
import { copyOfFixture, read, writeFiles } from '../support/files.js';
import { assert, test } from '../support/suite.js';
import { includes, lacks } from './support.js';

/** A saved project in which both files were then edited. */
function editedProject(fixture, files) {
  const folder = copyOfFixture(`dockerfile/${fixture}`, files);
  succeeds(styleguide(folder, ['dockerfile', '--save', '--license', 'MIT']));
  writeFiles(folder, {
    Dockerfile: read(folder, 'Dockerfile').replace('AS run\n', 'AS run\nENV TZ=UTC\n'),
    '.dockerignore': `${read(folder, '.dockerignore')}notes\n`,
  });
  succeeds(styleguide(folder, ['update', '--check']));
  return folder;
}

test('a new version and a new variable keep the edits', () => {
  const folder = editedProject('node-npm');
  succeeds(styleguide(folder, ['update', 'Dockerfile', '--runtime-version', '24', '--set-env', 'A=b']));
  includes(read(folder, 'Dockerfile'), 'node:24-trixie-slim AS run\nENV TZ=UTC\n', 'ENV A=b\n');
  lacks(read(folder, 'Dockerfile'), 'node:22');
  includes(read(folder, '.dockerignore'), 'notes\n');
  succeeds(styleguide(folder, ['update', '--check']));
});

test("a change of the project's own version file is found by --check, and followed", () => {
  const folder = editedProject('node-npm', { '.dockerignore': 'mine\n' });
  writeFiles(folder, { '.nvmrc': '24\n' });
  const { code, stdout } = styleguide(folder, ['update', '--check']);
  assert.equal([code, stdout], [1, 'Dockerfile\n']);
  succeeds(styleguide(folder, ['update']));
  includes(read(folder, 'Dockerfile'), 'node:24-trixie-slim AS run\nENV TZ=UTC\n');
});

test('a second script or language does not change what ships', () => {
  const folder = editedProject('shell');
  writeFiles(folder, { 'bin/main.sh': '#!/bin/sh\n', 'package.json': '{}' });
  succeeds(styleguide(folder, ['update', '--check']));
});

test.run();
