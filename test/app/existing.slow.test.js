import { rmSync } from 'node:fs';
import path from 'node:path';
import { run, styleguide, succeeds } from '../support/commands.js';
import { read, snapshot, writeFiles } from '../support/files.js';
import { plan } from '../support/plan.js';
import { assert, test } from '../support/suite.js';
import { app, commandsIn, repositoryWith, visible } from './support.js';

const projects = {
  java: {
    'pom.xml': '<project><groupId>a</groupId><artifactId>shop</artifactId><version>1</version></project>',
    'src/main/java/a/Shop.java': 'package a;\npublic class Shop { public static void main(String[] a) {} }\n',
  },
  node: { 'package.json': '{"name": "shop", "scripts": {"start": "node index.js"}}', 'index.js': 'console.log(1);\n' },
  python: { 'requirements.txt': '', 'main.py': 'print(1)\n' },
  go: { 'go.mod': 'module example.org/shop\n\ngo 1.26\n', 'main.go': 'package main\n\nfunc main() {}\n' },
  rust: { 'Cargo.toml': '[package]\nname = "shop"\nversion = "0.1.0"\n', 'src/main.rs': 'fn main() {}\n' },
  shell: { 'shop.sh': '#!/bin/sh\necho 1\n' },
};
const settings = ['.yo-rc.json', '.yo-rc.json.license'];
const linters = ['.shellcheckrc', '.editorconfig', '.hadolint.yaml', '.pre-commit-config.yaml'];
const everything = [
  ...['README.md', 'LICENSE', 'LICENSES/MIT.txt', 'Dockerfile', '.dockerignore', '.gitignore', '.gitattributes'],
  ...['.github/workflows/ci.yml', ...linters, ...settings],
];

/** Runs `app`, and asserts that every file stays as it was and that `update` has nothing to do. */
function addedTo(folder, answers = {}) {
  const before = snapshot(folder);
  const { stderr } = app(answers, folder);
  const after = snapshot(folder);
  for (const file of visible(Object.keys(before))) assert.is(after[file], before[file], file);
  succeeds(styleguide(folder, ['update', '--check']));
  return { stderr, added: visible(Object.keys(after).filter((file) => !(file in before))) };
}

for (const [language, files] of Object.entries(projects)) {
  test(`a ${language} project gets all but code, and then lacks nothing`, () => {
    const folder = repositoryWith(files);
    const { added, stderr } = addedTo(folder);
    assert.equal(added, visible([...everything, ...(language === 'java' ? ['checkstyle.xml'] : [])]), stderr);
    assert.not.match(read(folder, '.pre-commit-config.yaml'), 'reuse');
    const before = snapshot(folder);
    assert.match(app({}, folder).stderr, /^Nothing to add.\n$/m);
    assert.equal(snapshot(folder), before);
    assert.is(commandsIn(stderr)[0], 'styleguide header');
    succeeds(styleguide(folder, ['header']));
    succeeds(styleguide(folder, ['header', '--check']));
  });
}

test('a file under any of its usual names is left as it is', async () => {
  const own = {
    'readme.rst': 'Shop\r\n',
    COPYING: (await plan('license', { holder: 'Example Ltd', year: 2019 })).text,
    Containerfile: 'FROM scratch\n',
    '.gitignore': 'dist',
    '.gitlab-ci.yml': '{}\n',
    '.editorconfig': '[*.sh]\nindent_size = 8\n',
    '.hadolint.yml': 'ignored: [DL3008]\n',
  };
  const { added, stderr } = addedTo(repositoryWith({ ...projects.node, ...own }));
  const lacking = ['.gitattributes', '.shellcheckrc', '.pre-commit-config.yaml', 'LICENSES/MIT.txt', ...settings];
  assert.equal(added, visible(lacking));
  assert.match(stderr, "Left .editorconfig and .hadolint.yml; 'styleguide lint-config'");
  assert.not.match(stderr, 'warning');
});

test('a .dockerignore is not amended, and another license is pointed out', async () => {
  const own = { '.dockerignore': 'tmp\n', LICENSE: (await plan('license', { license: 'ISC' })).text };
  const { added, stderr } = addedTo(repositoryWith({ ...projects.node, ...own }), { package: 'a.b' });
  assert.ok(added.includes('Dockerfile'));
  assert.ok(added.includes('Dockerfile.dockerignore'));
  assert.match(stderr, 'Builds now read Dockerfile.dockerignore');
  assert.match(stderr, 'Ignored --package');
  assert.match(stderr, 'Left LICENSE, which is not MIT');
});

test('a part that does not fit is left out, with the reason', () => {
  const folder = repositoryWith({ 'package.json': '{"name": "library"}', '.hadolint.yaml': 'a: [\n' });
  const { added, stderr } = addedTo(folder);
  assert.equal(added, visible(everything.filter((file) => !/docker/i.test(file) && !linters.includes(file))));
  assert.match(stderr, /^Left out dockerfile.*--command/m);
  assert.match(stderr, /^Left out lint-config.*\.hadolint\.yaml/m);
  assert.not.match(read(folder, '.github/workflows/ci.yml'), 'docker');
});

test('in a project that it made, it brings back what was deleted and keeps edits', () => {
  const { folder } = app({ language: 'shell' });
  const deleted = ['.gitattributes', 'LICENSE', '.hadolint.yaml'];
  writeFiles(folder, { 'bin/demo.sh': `${read(folder, 'bin/demo.sh')}# Ours.\n` });
  for (const file of deleted) rmSync(path.join(folder, file));
  assert.equal(addedTo(folder).added, visible(deleted));
});

test("an existing project's workflow passes actionlint", { needs: ['actionlint'] }, () => {
  const { folder } = app({}, repositoryWith(projects.node));
  succeeds(run('actionlint', ['.github/workflows/ci.yml'], { cwd: folder }));
});

test.run();
