import {
  chmodSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { assert } from './suite.js';

export const checkout = path.resolve(import.meta.dirname, '..', '..');

function ownScratch() {
  const folder = mkdtempSync(path.join(tmpdir(), 'styleguide-tests-'));
  chmodSync(folder, 0o755);
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Shared by all test files of one run, and removed after it. */
export const scratch = realpathSync(process.env.TEST_SCRATCH ?? ownScratch());

export function writeFiles(folder, files) {
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeFileSync(path.join(folder, file), content);
  }
}

/** A new folder with these files. It is the only thing in its parent, so nothing above it looks like a project. */
export function folderWith(files = {}, name = 'demo') {
  const parent = mkdtempSync(path.join(scratch, 'case-'));
  chmodSync(parent, 0o755);
  const folder = path.join(parent, name);
  mkdirSync(folder);
  writeFiles(folder, files);
  return folder;
}

/** A new copy of `test/fixtures/<fixture>`, with `files` added. */
export function copyOfFixture(fixture, files = {}) {
  const folder = folderWith({}, path.basename(fixture));
  cpSync(path.join(checkout, 'test', 'fixtures', fixture), folder, { recursive: true });
  writeFiles(folder, files);
  return folder;
}

export function read(folder, file) {
  return readFileSync(path.join(folder, file), 'utf8');
}

/** Every file below a folder, as `{ 'a/b.txt': text }`, in order. */
export function snapshot(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(folder, path.join(entry.parentPath, entry.name)).split(path.sep).join('/'));
  return Object.fromEntries(files.sort().map((file) => [file, read(folder, file)]));
}

/** Compares text with `test/golden/<file>`. With UPDATE_GOLDEN=1, rewrites that file. */
export function matchesGolden(text, file) {
  const golden = path.join(checkout, 'test', 'golden');
  if (process.env.UPDATE_GOLDEN) writeFiles(golden, { [file]: text });
  assert.fixture(text, read(golden, file));
}
