import { readdirSync } from 'node:fs';
import path from 'node:path';
import { styleguide, succeeds } from '../support/commands.js';
import { folderWith, read, writeFiles } from '../support/files.js';
import { assert } from '../support/suite.js';

export const myLine = '  echo "edited by me"\n';

/** A project with saved settings and `backup.sh`. */
export function project(...flags) {
  const folder = folderWith();
  succeeds(styleguide(folder, ['script', 'backup', '--license', 'MIT', '--option', 'dry-run', '--save', ...flags]));
  return folder;
}

export function edit(folder, file, change) {
  const before = read(folder, file);
  assert.is.not(change(before), before, `nothing to edit in ${file}`);
  writeFiles(folder, { [file]: change(before) });
}

/** Puts the user's work in the place that a script marks for it. */
export function withWork(text) {
  return text.replace(/^ *# FIXME.*\n( *log_.*\n)*/m, myLine);
}

export function editedProject(...flags) {
  const folder = project(...flags);
  edit(folder, 'backup.sh', withWork);
  return folder;
}

export function update(folder, ...args) {
  return styleguide(folder, ['update', ...args]);
}

export function recordsIn(folder) {
  return readdirSync(path.join(folder, '.styleguide', 'records')).map((name) => `.styleguide/records/${name}`);
}

export function editRecord(folder, change) {
  const [file] = recordsIn(folder);
  const record = JSON.parse(read(folder, file));
  change(record);
  writeFiles(folder, { [file]: JSON.stringify(record) });
}
