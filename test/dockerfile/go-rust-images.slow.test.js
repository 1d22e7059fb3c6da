import { utimesSync } from 'node:fs';
import path from 'node:path';
import { succeeds } from '../support/commands.js';
import { copyOfFixture, read, writeFiles } from '../support/files.js';
import { images, withImage } from '../support/images.js';
import { assert, test } from '../support/suite.js';
import { printsAndStops, servesAndStops, withFixtureImage, withProjectImage } from './support.js';

const needs = [images];
const license = ['--license', 'MIT'];

/** Neither a toolchain nor a source file ships, and the program can write to its folder. */
function isLean(image) {
  assert.equal(image.find('go', 'cargo', '*.go', '*.rs', 'go.mod', 'Cargo.*'), []);
  succeeds(image.exec(['touch', 'new']));
}

test('Go: main under cmd/, a toolchain line, and templates read at run time', { needs }, () =>
  withFixtureImage('go-server', [...license, '--port', '8081'], async (image) => {
    isLean(image);
    assert.equal(image.find('greeting.txt', 'home.html'), ['/app/web/pages/home.html']);
    await servesAndStops(image, { port: 8081 });
  }),
);

test('Go: one of several programs in a workspace', { needs }, () =>
  withFixtureImage('go-workspace', [...license, '--module', 'clock'], async (image) => {
    assert.is(succeeds(image.run(['1m'])).stdout, 'hello 60000\n');
    assert.equal(image.find('alarm'), []);
  }),
);

test('Rust: a workspace with no package, a [[bin]] of another name, and a toolchain file', { needs }, () =>
  withFixtureImage('rust-workspace', license, async (image) => {
    isLean(image);
    await servesAndStops(image);
  }),
);

test('Rust: a command stops on SIGTERM, and a change with an old date is still compiled', { needs }, async () => {
  const folder = copyOfFixture('dockerfile/rust-command');
  await withProjectImage(folder, [], printsAndStops);
  writeFiles(folder, { 'src/main.rs': read(folder, 'src/main.rs').replace('hello', 'changed') });
  utimesSync(path.join(folder, 'src', 'main.rs'), 1e9, 1e9);
  await withImage(folder, (image) => assert.is(succeeds(image.run(['1m'])).stdout, 'changed 60000\n'));
});

test.run();
