// Older Yarns, Bun and Deno, each with a lockfile that it wrote.
import { rmSync } from 'node:fs';
import path from 'node:path';
import { checkout, copyOfFixture, read, writeFiles } from '../../support/files.js';
import { servesAndStops, withFixtureImage } from '../support.js';
import { inTurn } from './choice.js';
import { addCases, fixture } from './projects.js';

/** Yarn 4's workspace, as another tool would have it. `edit` changes its manifests. */
const workspace = (lockfile, sample, edit) => () => {
  const folder = copyOfFixture('dockerfile/node-yarn-4');
  rmSync(path.join(folder, 'yarn.lock'));
  for (const file of ['package.json', 'apps/api/package.json'])
    writeFiles(folder, { [file]: edit(read(folder, file)) });
  writeFiles(folder, { [lockfile]: read(checkout, `test/fixtures/lockfiles/${sample}`) });
  return folder;
};

const undeclared = (text) => text.replace(/,\s*"packageManager".*/, '');

addCases({
  'Yarn 2, told by its lockfile': { project: workspace('yarn.lock', 'yarn-2.lock', undeclared), check: servesAndStops },
  'Yarn 3, with no plugin': {
    project: workspace('yarn.lock', 'yarn-3.lock', (text) => text.replace(/yarn@[\d.]+/, 'yarn@3.8.7')),
    check: servesAndStops,
  },
  "Bun's workspace and lockfile": {
    project: workspace('bun.lock', 'bun.lock', (text) => undeclared(text).replace('node server', 'bun server')),
    check: servesAndStops,
  },
  "Deno's workspace and lockfile": { project: fixture('deno-workspace'), check: servesAndStops },
});

inTurn("Deno's lockfile, and a default export to serve", () =>
  withFixtureImage('deno', ['--license', 'MIT'], servesAndStops, { change: 'main.ts' }),
);
