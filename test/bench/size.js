// What `npm install` puts on a user's disk, without yo.
import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { run, succeeds } from '../support/commands.js';
import { folderWith } from '../support/files.js';
import { installed, npmFlags, tarball } from '../support/installed.js';

function megabytesIn(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return files.reduce((sum, file) => sum + statSync(path.join(file.parentPath, file.name)).size, 0) / 1e6;
}

export async function measure() {
  await installed();
  const cwd = folderWith({ 'package.json': '{}' });
  const { added } = JSON.parse(succeeds(run('npm', ['install', '--json', ...npmFlags, tarball], { cwd })).stdout);
  return [
    { name: 'This package, unpacked', megabytes: megabytesIn(path.join(cwd, 'node_modules', 'generator-styleguide')) },
    { name: 'Installed, with its dependencies', megabytes: megabytesIn(path.join(cwd, 'node_modules')) },
    { name: 'Packages installed', count: added },
  ];
}
