// The table of the JDK's types, judged by javac: each of them is a field, and a supertype where it can be one.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { checkout, folderWith } from '../support/files.js';
import { compile, generate, jdk25 } from '../support/java.js';
import { plan } from '../support/plan.js';
import { assert, test } from '../support/suite.js';

const table = readFileSync(path.join(checkout, 'templates', 'java', 'jdk-types.txt'), 'utf8');
const types = table
  .split('\n')
  .slice(1, -1)
  .map((line) => {
    const [name, packageName] = line.split(' ');
    const head = line.slice(0, line.indexOf('{'));
    const parameters = new RegExp(`(?:class|interface) ${name}<(.*?)>(?: extends| $)`).exec(head)?.[1];
    const count = parameters?.replace(/<[^<>]*>/g, '').split(',').length ?? 0;
    const withArguments = (argument) => `${packageName}.${name}${count > 0 ? `<${Array(count).fill(argument)}>` : ''}`;
    return { name, head, withArguments };
  })
  .filter(({ head }) => !head.includes('@Deprecated'));

/** Resolves to nothing if the request is refused. */
function unlessRefused(planning) {
  return planning.catch((error) => assert.is(error.code, 2, error.stack));
}

test('every type is a field of a class and of an exception, if Java 11 has it', { needs: [jdk25] }, async () => {
  const folder = folderWith();
  const fields = [];
  for (const [index, { withArguments }] of types.entries()) {
    const field = `f${index}:${withArguments('?')}`;
    if (await unlessRefused(plan('java-class', { name: 'One', javaVersion: 11, fields: [field] }))) fields.push(field);
  }
  assert.ok(fields.length > 900 && fields.length < types.length, String(fields.length));
  const files = [];
  for (let start = 0; start < fields.length; start += 100) {
    const answers = { name: `Part${start}`, javaVersion: 11, fields: fields.slice(start, start + 100) };
    files.push(...(await generate(folder, 'java-exception', answers)).files);
    files.push(...(await generate(folder, 'java-class', answers)).files);
  }
  compile(
    files.map((file) => path.join(folder, file.path)),
    { release: 11, doclint: false },
  );
});

test('every exception is extended and every known interface implemented, or refused', { needs: [jdk25] }, async () => {
  const folder = folderWith();
  const files = [];
  for (const [index, { name, head, withArguments }] of types.entries()) {
    const answers = { name: `Case${index}`, javaVersion: 25, fields: ['count:int'] };
    const request = /(Exception|Error)$/.test(name)
      ? ['java-exception', { ...answers, extends: withArguments(), lazyMessage: index % 3 === 0 }]
      : / interface /.test(head) && ['java-record', { ...answers, implements: withArguments('String') }];
    const result = request && (await unlessRefused(generate(folder, ...request)));
    if (result && !result.warnings.some((warning) => /left to do|deprecated/.test(warning)))
      files.push(...result.files);
  }
  assert.ok(files.length > 380, String(files.length));
  compile(
    files.map((file) => path.join(folder, file.path)),
    { doclint: false },
  );
});

test.run();
