import { plan } from '../support/plan.js';
import { assert, test } from '../support/suite.js';

const textOf = async (generator, answers) => (await plan(generator, { name: 'Thing', ...answers })).text;
const longFields = (count) => Array.from({ length: count }, (_, index) => `aNameOfSomeLengthNumber${index}:String`);

test('a list stays on its line, then moves to one of its own, then is chopped', async () => {
  const constructorOf = async (count) =>
    /public Thing\(.*?\{/s.exec(await textOf('java-class', { fields: longFields(count) }))[0];
  const parameters = (count) => longFields(count).map((field) => `String ${field.split(':')[0]}`);
  assert.is(await constructorOf(2), `public Thing(${parameters(2).join(', ')}) {`);
  assert.is(await constructorOf(3), `public Thing(${parameters(3).join(', ')}) {`);
  assert.match(
    await textOf('java-class', { fields: [...longFields(3), 'x:int'] }),
    `(\n        ${parameters(3).join(', ')}, int x\n    ) {`,
  );
  assert.is(await constructorOf(4), `public Thing(\n        ${parameters(4).join(',\n        ')}\n    ) {`);
});

test('long type parameters are chopped, and the interfaces follow their bracket', async () => {
  const parameters = ['A', 'B', 'C', 'D'].map((name) => `${name} extends Comparable<? super ${name}>`);
  const text = await textOf('java-class', { name: `Thing<${parameters}>`, implements: 'Runnable' });
  assert.match(text, `public final class Thing<\n    ${parameters.join(',\n    ')}\n> implements Runnable {`);
});

test('a long message breaks before each text, which stays with its value', async () => {
  const text = await textOf('java-exception', { fields: longFields(3) });
  assert.match(text, `\n            + "', aNameOfSomeLengthNumber1='" + aNameOfSomeLengthNumber1\n`);
});

test('a field named record is not taken for a declaration', async () => {
  const text = await textOf('java-class', { fields: ['record:int', ...longFields(2)] });
  assert.match(text, 'return record == o.record\n            && ');
});

test('long documentation wraps, and a tag hangs', async () => {
  const text = await textOf('java-record', { fields: [`size:int # ${'word '.repeat(30)}`] });
  assert.match(text, /\n \* @param size (word ){19}word\n \* {5}(word ){9}word\n/);
});

test('a field can be pasted from Java', async () => {
  const text = await textOf('java-record', { fields: ['private final Map<String, Long> sums;', 'int grid[][]'] });
  assert.match(text, '(\n    Map<String, Long> sums,\n    int[][] grid\n)');
});

test("of a parent's constructors, the one with the fewest fields is called", async () => {
  assert.match(await textOf('java-exception', { extends: 'NoSuchFileException' }), 'super(file);');
  assert.match(await textOf('java-exception', { extends: 'SQLException' }), 'super(MESSAGE);');
});

test('an exception keeps a field through serialization only if all that it holds can be', async () => {
  const kept = ['List<? extends Number>', 'Map<String, List<Instant>>', 'Class<?>', 'EnumSet<DayOfWeek>'];
  const dropped = ['List<? extends ArrayList<OptionalInt>>', 'List<? super Integer>', 'TreeSet<String>', 'Object[]'];
  for (const type of [...kept, ...dropped]) {
    const text = await textOf('java-exception', { fields: [`a:${type}`] });
    assert.match(text, `private final ${dropped.includes(type) ? 'transient ' : ''}${type} a;`);
  }
});

test('types are kept as they were given', async () => {
  const types = ['List<? extends Number>', 'Map<String, List<int[]>>', 'Map.Entry<T, ? super T>', 'Optional<Box<T>>'];
  const text = await textOf('java-class', { name: 'Box<T>', fields: types.map((type, index) => `${type} f${index}`) });
  for (const [index, type] of types.entries()) assert.match(text, `private final ${type} f${index};`);
  assert.match(text, '(Box<?>) obj');
});

test.run();
