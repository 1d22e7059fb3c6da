// Each way that `app` quotes the user's text, judged by the program that reads it.
import fc from 'fast-check';
import { markdownText } from '../../generators/app/markdown.ts';
import { pomText, textBlockLines } from '../../generators/app/starters/java-text.ts';
import { run, succeeds } from '../support/commands.js';
import { folderWith } from '../support/files.js';
import { seeded } from '../support/property.js';
import { assert, test } from '../support/suite.js';

const pieces = [
  ...'\\`*_[]()<>&#!|~$+-=.:;"\'{}/ a1u',
  ...['"""', '&amp;', '&#35;', '<b>', '1. ', '${', '${project.version}', '\\u0022', '---', ']]>', 'é', '工具', '😀'],
];

/** Single lines without white space at their ends, as answers are. */
function texts(count, maxLength) {
  const line = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength, size: 'max' });
  return fc
    .sample(line, seeded(count))
    .map((parts) => parts.join('').replace(/ +/g, ' ').trim())
    .filter(Boolean);
}

const fromHtml = (html) =>
  html.replace(/&(lt|gt|quot|amp);/g, (_, name) => ({ lt: '<', gt: '>', quot: '"', amp: '&' })[name]);

test('Markdown shows the text as typed', { needs: ['markdown-it'] }, () => {
  const samples = [...texts(1500, 3), ...texts(1500, 12)];
  const source = samples.map((text) => `# ${markdownText(text)}\n\n${markdownText(text)}\n\n`).join('');
  const { stdout } = succeeds(run('markdown-it', ['a.md'], { cwd: folderWith({ 'a.md': source }) }));
  const lines = stdout.split('\n');
  samples.forEach((text, index) => {
    const shown = lines.slice(2 * index, 2 * index + 2).map((line) => /^<(h1|p)>([^<]*)<\/\1>$/.exec(line)?.[2] ?? '');
    assert.equal(shown.map(fromHtml), [text, text]);
  });
});

test('a text block holds the text as typed, within the line limit', { needs: ['java'] }, () => {
  const samples = [...texts(150, 20), ...texts(50, 300), '\\'.repeat(200), '\u00a0'.repeat(70).padEnd(90, 'x')];
  const blocks = samples.map((text) => ['"""', ...textBlockLines(text), '"""'].join('\n        '));
  for (const line of blocks.join('\n').split('\n')) assert.ok(line.length <= 120, line);
  const source = `class A { public static void main(String... a) { System.out.print(String.join("\\0", ${blocks})); } }`;
  const cwd = folderWith({ 'A.java': source });
  const { stdout } = succeeds(run('java', ['-Dfile.encoding=UTF-8', '-Dstdout.encoding=UTF-8', 'A.java'], { cwd }));
  const printed = stdout.split('\0').map((text) => text.slice(0, -1).replaceAll('\n', ' '));
  assert.equal(printed, samples);
});

test('Maven reads the text as typed', { needs: ['mvn'] }, () => {
  const name = texts(200, 12).join(' ');
  const pom = `<project><modelVersion>4.0.0</modelVersion><groupId>a</groupId><artifactId>a</artifactId>
    <version>1</version><name>${pomText(name)}</name><properties><dollar>$</dollar></properties></project>`;
  const options = {
    cwd: folderWith({ 'pom.xml': pom }),
    env: { MAVEN_OPTS: '-Dfile.encoding=UTF-8', LC_ALL: 'C.UTF-8' },
  };
  const { stdout } = succeeds(run('mvn', ['--batch-mode', '--offline', 'validate'], options));
  assert.is(/Building (.*) 1\n/.exec(stdout)?.[1], name);
});

test.run();
