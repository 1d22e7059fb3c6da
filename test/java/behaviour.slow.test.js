import path from 'node:path';
import fc from 'fast-check';
import { run, succeeds } from '../support/commands.js';
import { checkout, folderWith, read, writeFiles } from '../support/files.js';
import {
  compile,
  equalsVerifier,
  generate,
  javaFilesIn,
  jdk17,
  jdk25,
  passCheckstyle,
  runJava,
} from '../support/java.js';
import { seeded } from '../support/property.js';
import { assert, test } from '../support/suite.js';
import { sampleProject } from './samples.js';

const driver = (name) => path.join(checkout, 'test', 'fixtures', 'java', 'drivers', `${name}.java`);
const sampleFiles = async () => javaFilesIn((await sampleProject()).folder);

test('the samples keep their messages, copies and order on JDK 17', { needs: [jdk17] }, async () => {
  const classes = compile(await sampleFiles(), { using: jdk17 });
  assert.is(runJava(driver('Behaviour'), [classes], { using: jdk17 }), 'done\n');
});

test('EqualsVerifier passes the samples on JDK 25, and a switch covers the family', {
  needs: [jdk25, equalsVerifier],
}, async () => {
  const classes = compile(await sampleFiles());
  const options = ['--add-opens', 'java.base/java.lang=ALL-UNNAMED'];
  assert.is(
    runJava(driver('Verify'), [classes, equalsVerifier.classPath], { options }),
    'Choose another game than one\n',
  );
});

test('the samples pass Checkstyle', { needs: ['checkstyle'] }, async () => passCheckstyle(await sampleFiles()));

test("types at the JVM's limit of parameters compile and load", { needs: [jdk17] }, async () => {
  const folder = folderWith();
  const fields = (count, type) => Array.from({ length: count }, (_, index) => `f${index}:${type}`);
  const common = { package: 'wide', javaVersion: 17 };
  await generate(folder, 'java-record', {
    ...common,
    name: 'A',
    fields: fields(127, 'long'),
    comparable: true,
    builder: true,
  });
  await generate(folder, 'java-class', { ...common, name: 'B', fields: fields(254, 'String'), comparable: true });
  await generate(folder, 'java-exception', { ...common, name: 'C', fields: fields(253, 'int') });
  await generate(folder, 'java-exception', { ...common, name: 'D', fields: fields(252, 'int'), subtypes: ['E'] });
  const classes = compile(javaFilesIn(folder), { using: jdk17 });
  writeFiles(folder, { list: 'wide.A true\nwide.B true\nwide.CException true\nwide.EException true' });
  assert.is(
    runJava(driver('Exercise'), [classes], { using: jdk17, args: [path.join(folder, 'list')] }),
    'exercised 4\n',
  );
});

const awkward = [
  ...'*/ /* // \\u \\\\u \\u000a \\ C:\\users {@code {@ } { @ @param <b> &amp; & " \' % $HOME `id` <%= * / . é 工 😀'.split(
    ' ',
  ),
  ...[' ', '  ', '\u202e', '\u00a0', 'Objects', 'a'.repeat(70)],
];
const pieces = (extra = []) =>
  fc.array(fc.constantFrom(...awkward, ...extra), { minLength: 1, maxLength: 50, size: 'max' });
const given = `It's 100% "done": $HOME \`id\` \\n */ <%= x %>`;

test('any text comes back the same from a message', { needs: [jdk17] }, async () => {
  const folder = folderWith();
  const texts = [
    given,
    ...fc.sample(pieces(['\n', '\r', '\t', '\u2028']), seeded(100)).map((parts) => `x${parts.join('')}x`),
  ];
  const subtypes = texts.map((text, index) => ({ name: `E${index}`, message: text.replace(/[{}]/g, '$&$&') }));
  const { files } = await generate(folder, 'java-exception', {
    name: 'Base',
    package: 'text',
    javaVersion: 17,
    subtypes,
  });
  for (const line of files.flatMap(({ text }) => text.split('\n'))) assert.ok(line.length <= 120, line);
  const classes = compile(javaFilesIn(folder), { using: jdk17 });
  writeFiles(folder, {
    'Print.java': `public class Print {
      public static void main(String... args) throws Exception {
        for (var i = 0; i < ${texts.length}; i++) {
          var thrown = (Throwable) Class.forName("text.E" + i + "Exception").getConstructor().newInstance();
          System.out.println(java.util.Arrays.toString(thrown.getMessage().chars().toArray()));
        }
      }
    }`,
  });
  const printed = runJava(path.join(folder, 'Print.java'), [classes], { using: jdk17 }).trim().split('\n');
  assert.equal(
    printed.map((line) => String.fromCharCode(...JSON.parse(line))),
    texts,
  );
});

test('any text comes back the same from javadoc, and compiles in a header', { needs: [jdk25] }, async () => {
  const folder = folderWith();
  const texts = [`${given}.`, ...fc.sample(pieces(), seeded(40)).map((parts) => `X${parts.join('')}x.`)];
  for (const [index, text] of texts.entries()) {
    const fields = [{ name: 'value', type: 'int', doc: text }];
    await generate(folder, 'java-class', {
      name: `T${index}`,
      package: 'text',
      holder: text,
      description: text,
      fields,
    });
  }
  const options = ['-quiet', '-Werror', '-encoding', 'UTF-8', '-noindex', '-notree', '-nohelp', '-d', 'html'];
  succeeds(
    run(jdk25.tool('javadoc'), [...options, '-J-XX:TieredStopAtLevel=1', ...javaFilesIn(folder)], { cwd: folder }),
  );
  const named = { amp: '&', lt: '<', gt: '>' };
  const shown = (html) =>
    html.replace(/&(?:#(\d+)|(\w+));/g, (_, code, name) => named[name] ?? String.fromCharCode(code));
  const spaced = (text) => text.replace(/\s+/g, ' ');
  for (const [index, text] of texts.entries()) {
    const blocks = [...read(folder, `html/text/T${index}.html`).matchAll(/<div class="block">(.*?)<\/div>/gs)];
    const found = blocks.map(([, html]) => spaced(shown(html)));
    assert.is(found[0], spaced(text));
    assert.ok(found.includes(`Returns ${spaced(text)}`), `${text} is not in ${found.join('\n')}`);
  }
});

test.run();
