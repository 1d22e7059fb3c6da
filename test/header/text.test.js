import fc from 'fast-check';
import { run, succeeds } from '../support/commands.js';
import { assert, test } from '../support/suite.js';
import { copyright, hashes, homepage, license, slashes, withHeaders } from './support.js';

const seed = Number(process.env.SEED ?? 1);

/** Each row is a name, what must stay above the header, the header, and the rest. */
const placements = [
  ['run.sh', '#!/bin/sh\n', hashes, 'exit\n'],
  ['run', '#!/usr/bin/env bash\n', hashes, '# Runs.\nexit\n'],
  ['nix.sh', '#!/usr/bin/env nix-shell\n#! nix-shell -i bash\n', hashes, 'exit\n'],
  ['lib.bash', '', hashes, 'a=1'],
  ['_tool.zsh', '#compdef tool\n', hashes, '_arguments\n'],
  ['A.java', '', slashes, '/** A. */\nclass A {}\n'],
  ['B.java', '///usr/bin/env jbang "$0" "$@" ; exit $?\n', slashes, 'class B {}\n'],
  ['Dockerfile', '# syntax=docker/dockerfile:1\n#escape = `\n', hashes, '# The base.\nFROM a\n'],
  ['Dockerfile.dev', '', hashes, '# The base.\n# syntax=late\nFROM a\n'],
  ['web.Dockerfile', '# check=skip=all\n', hashes, 'FROM a\n'],
  ['a.js', '#!/usr/bin/env node\n', slashes, "'use strict';\n"],
  ['tool', '#!/usr/bin/env -S node --no-warnings\n', slashes, 'run();\n'],
  ['a.test.tsx', '/**\n * @jest-environment jsdom\n */\n', slashes, 'test();\n'],
  ['tags.ts', '', slashes, 'const tag = `SPDX-License-Identifier: ${id}`;\n'],
  ['a.py', '#!/usr/bin/python3\n# -*- coding: latin-1 -*-\n', hashes, '"""Doc."""\n'],
  ['b.py', '# A tool.\n# vim: set fileencoding=utf-8 :\n', hashes, 'pass\n'],
  ['c.py', '', hashes, 'pass\n# coding: late\n'],
  ['a.go', '', slashes, '//go:build linux\n\n// Package a is one.\npackage a\n'],
  ['a.rs', '', slashes, '#![no_std]\n'],
  ['a.yml', '', hashes, '%YAML 1.2\n---\na: 1\n'],
  ['user-data.yaml', '#cloud-config\n', hashes, 'packages: []\n'],
  ['a.toml', '#:schema ./a.json\n', hashes, 'a = 1\n'],
];

const savings = {
  LF: (text) => Buffer.from(text),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'a BOM': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'Latin-1': (text) => Buffer.from(`${text}\n\xe9\x81\n`, 'latin1'),
};

for (const [saving, save] of Object.entries(savings)) {
  test(`the header goes below what must come first, in files with ${saving}`, async () => {
    const rows = placements.filter(([, above, , rest]) => saving === 'LF' || (above + rest).includes('\n'));
    const { bytesOf } = await withHeaders(
      Object.fromEntries(rows.map(([name, above, , rest]) => [name, save(above + rest)])),
    );
    for (const [name, above, header, rest] of rows) {
      assert.is(bytesOf(name).toString('latin1'), save(`${above}${header}\n${rest}`).toString('latin1'), name);
    }
  });
}

test('an incomplete header of our own is mended in place', async () => {
  const apache = '# Licensed under the Apache License, Version 2.0 (the "License");\n';
  const block = (...lines) => `/*\n${lines.map((line) => ` * ${line}\n`).join('')} */\nclass A {}\n`;
  const rows = [
    ['only-shebang.sh', '#!/bin/sh', `#!/bin/sh\n${hashes}`],
    ['blank.sh', '#!/bin/sh\n\nexit\n', `#!/bin/sh\n${hashes}\nexit\n`],
    ['license.py', `# ${license}\npass\n`, `${hashes}pass\n`],
    ['last-line.py', `# ${copyright}`, hashes],
    ['old.sh', `# ${copyright.replace('2026', '2011')}\n# ${license}\n`, hashes.replace('2026', '2011')],
    ['case.toml', `# ${copyright}\n# spdx-licence-identifier: mit\n`, hashes],
    ['blanks.sh', '# SPDX-FileCopyrightText:\n# SPDX-License-Identifier: {spdx id}\n', hashes],
    ['A.java', block(copyright), block(copyright, homepage, license)],
    ['one-line.js', `/* ${license} */\n`, `// ${copyright}\n// ${homepage}\n\n/* ${license} */\n`],
    ['words.go', '// (c) 2011 EXAMPLE LTD.\n', `// ${homepage}\n// ${license}\n\n// (c) 2011 EXAMPLE LTD.\n`],
    ['mixed.sh', 'a\r\nb\nc\r\n', `${hashes.replaceAll('\n', '\r\n')}\r\na\r\nb\nc\r\n`],
  ];
  const { bytesOf, findings } = await withHeaders(Object.fromEntries(rows));
  for (const [name, , expected] of rows) assert.is(bytesOf(name).toString(), expected, name);
  assert.ok(findings.includes('blank.sh: no header'));
  assert.ok(findings.includes('case.toml: no SPDX-PackageHomePage, misspelled SPDX-License-Identifier'));
  assert.equal((await withHeaders({ 'a.py': apache }, { license: 'Apache-2.0' })).changed, ['a.py']);
});

test("someone else's copyright or license is left, with a warning if it is incomplete", async () => {
  const incomplete = {
    'words.py': '# Copyright 2015 Other Corp.\n',
    'sign.js': '/*! widget | © 2015 Other Corp */\n',
    'reversed.py': '"""(c) Copyright Other Corp."""\n',
    'undated.go': '// Copyright The Other Authors.\npackage a\n',
    'longer.sh': '# Copyright 2015 Counterexample Ltd\n',
    'shared.sh': '# Copyright 2015 Example Ltd and Other Corp\n',
    'docstring.py': '"""A tool.\n\n:copyright: Other Corp\n"""\n',
    'late.java': 'package a;\n\n/*\n * Copyright (c) Other Corp\n */\n',
    'tag.rs': '// SPDX-License-Identifier: GPL-2.0-only\n',
    'terms.ts': '// Licensed under the Apache License, Version 2.0\n',
    'gnu.sh': `# ${copyright}\n# Free under the GNU General Public License.\n`,
    'chart.yaml': '{{- if .Values.on -}}\nkind: Pod\n',
  };
  const complete = { 'theirs.sh': '# SPDX-FileCopyrightText: 2015 Other\n# SPDX-License-Identifier: ISC\n' };
  const { changed, findings, warnings } = await withHeaders({ ...incomplete, ...complete });
  assert.equal([changed, findings], [[], []]);
  assert.equal(
    warnings.map((warning) => warning.split(' ')[0]),
    Object.keys(incomplete).sort(),
  );
});

test('a holder beyond ASCII is written in the encoding of the file, or the file is left', async () => {
  const { bytesOf, changed, warnings } = await withHeaders(
    {
      'utf8.sh': 'a\n',
      'declared.py': '# coding: latin-1\npass\n',
      'japanese.py': '# coding: shift_jis\npass\n',
      'unknown.sh': Buffer.from('# \xe9\n', 'latin1'),
    },
    { holder: 'Größe' },
  );
  assert.equal(changed, ['declared.py', 'utf8.sh']);
  assert.match(bytesOf('utf8.sh').toString(), 'Größe');
  assert.match(bytesOf('declared.py').toString('latin1'), 'Größe');
  assert.is(warnings.filter((warning) => warning.includes('save it as UTF-8')).length, 2);
});

test('whatever a file holds, the header is all that is added', async () => {
  const piece = fc.constantFrom(
    '\n',
    '\r\n',
    '\r',
    '#',
    '#!',
    '//',
    '/*',
    '*/',
    ' ',
    'a',
    '\xe9',
    '\xc3\xa9',
    '"""',
    '-*-',
  );
  const texts = fc.sample(fc.array(piece, { minLength: 1, maxLength: 12 }), { seed, numRuns: 300 });
  const endings = ['sh', 'py', 'java', 'js', 'yml', 'dockerfile'];
  const files = texts.map((pieces, index) => [`${index}.${endings[index % endings.length]}`, `${pieces.join('')}\n`]);
  const { bytesOf } = await withHeaders(
    Object.fromEntries(files.map(([name, text]) => [name, Buffer.from(text, 'latin1')])),
  );
  for (const [name, text] of files) {
    const [, above, gap, rest] = /^(.*?)(?:(?:#|\/\/) SPDX-[ -~]*(?:\r\n|\r|\n)){3}(\r\n|\r|\n|)(.*)$/s.exec(
      bytesOf(name).toString('latin1'),
    );
    assert.ok([above + rest, above + gap + rest].includes(text), JSON.stringify(text));
  }
});

test('an awkward holder stays inside its comment', { needs: ['javac', 'python3'] }, async () => {
  const holder = 'It\'s 100% "done": $HOME `id` */ <%= x %> C:\\users \\\\u \\u000a coding: none\nexit 1 \\';
  const sources = { 'a.sh': 'printf ok', 'a.py': 'print("ok")', 'a.js': 'console.log("ok")' };
  const java = { 'A.java': 'class A {}\n', 'B.java': `/*\n * ${license}\n */\nclass B {}\n` };
  const { folder: cwd, changed, bytesOf } = await withHeaders({ ...sources, ...java }, { holder });
  assert.is(changed.length, 5);
  assert.match(bytesOf('a.sh').toString(), holder.replace('\n', ' '));
  for (const [program, file] of [
    ['sh', 'a.sh'],
    ['python3', 'a.py'],
    [process.execPath, 'a.js'],
  ]) {
    assert.is(succeeds(run(program, [file], { cwd })).stdout.trim(), 'ok');
  }
  succeeds(run('javac', ['A.java', 'B.java'], { cwd }));
});

test.run();
