import { run } from '../support/commands.js';
import { copyOfFixture } from '../support/files.js';
import { plan } from '../support/plan.js';
import { assert, test } from '../support/suite.js';

const inMethod = (code) => `void work(Object it, int n) {\n    ${code.replaceAll('\n', '\n    ')}\n}`;
const equals = 'public boolean equals(Object obj) {\n    return obj == this;\n}';
const hashCode = 'public int hashCode() {\n    return 1;\n}';
const text = 'public String toString() {\n    return "";\n}';

/** Each is a rule's id and members of a class that break it. */
const breaches = [
  ['NoClone', 'public Object clone() {\n    return this;\n}'],
  ['Clone', 'static class Copy implements Cloneable {}'],
  ['Clone', inMethod('new int[0].clone();')],
  ['NoFinalizer', 'protected void finalize() {}'],
  ['SystemGc', inMethod('System.gc();')],
  ['SystemGc', inMethod('Runtime.getRuntime().gc();')],
  ['Label', inMethod('outer:\nfor (;;) {\n    break outer;\n}')],
  ['WaitNotify', inMethod('it.wait(10);')],
  ['WaitNotify', inMethod('notify();')],
  ['WaitNotify', inMethod('it.notifyAll();')],
  ['SynchronizedMethod', 'synchronized void work() {}'],
  ['MutableStatic', 'static int count;'],
  ['MutableStatic', 'static final int[] SIZES = {1};'],
  ['MutableStatic', 'static final Object NAMES = new ArrayList<String>();'],
  ['MutableStatic', 'static final Object COUNT = new AtomicLong();'],
  ['GeneralException', inMethod('throw new RuntimeException("no");')],
  ['GeneralException', inMethod('throw new java.lang.Error();')],
  ['IllegalThrows', 'void work() throws Exception {}'],
  ['PublicNull', 'public String name() {\n    return null;\n}'],
  ['EqualsHashCode', equals],
  ['InstanceofInEquals', `${equals.replace('== this', 'instanceof String')}\n\n${hashCode}`],
  ['FallThrough', inMethod('switch (n) {\n    case 1:\n        n++;\n    default:\n        break;\n}')],
  ['MissingSwitchDefault', inMethod('switch (n) {\n    case 1:\n        break;\n}')],
  ['TypeName', 'class lower {}'],
  ['MethodName', 'void do_work() {}'],
  ['MemberName', 'int m_count;'],
  ['RecordComponentName', 'record Pair(int First) {}'],
  ['ParameterName', 'void work(int Count) {}'],
  ['LambdaParameterName', inMethod('it = Value -> 1;')],
  ['LocalVariableName', inMethod('int Count = n;')],
  ['LocalFinalVariableName', inMethod('final int COUNT = n;')],
  ['PatternVariableName', inMethod('it = it instanceof String Name;')],
  ['AbbreviationAsWordInName', 'class HTTPError {}'],
  ['AsyncName', 'CompletableFuture<String> load() {\n    return load();\n}'],
  ['DeclarationOrder', 'int count;\nstatic final int LIMIT = 1;'],
  ['DeclarationOrder', 'private int count;\npublic int size;'],
  ['DeclarationOrder', 'void work() {}\n\nint count;'],
  ['InnerTypeLast', 'class Part {}\n\nvoid work() {}'],
  ['InitializerOrder', 'int count;\n\n{\n    count = 1;\n}'],
  ['StaticMethodOrder', 'void work() {}\n\nstatic void make() {}'],
  ['ObjectMethodOrder', `${hashCode}\n\n${equals}`],
  ['ObjectMethodOrder', `${text}\n\nvoid work() {}`],
  ['ObjectMethodOrder', `${equals}\n\nvoid work() {}\n\n${hashCode}`],
  ['NestedTypeOrder', 'interface Part {}\n\nenum Size {}'],
  ['NestedTypeOrder', 'class Part {}\n\nstatic class Piece {}'],
  ['LineLength', `String text = "${'x'.repeat(100)}";`],
  ['FileTabCharacter', 'int\tcount;'],
  ['Indentation', 'void work() {\n  work();\n}'],
  ['EmptyLineSeparator', 'void work() {}\nvoid rest() {}'],
  ['EmptyLineSeparator', 'void work() {}\n\n\nvoid rest() {}'],
  ['LeftCurly', 'void work()\n{\n    work();\n}'],
  ['RightCurly', inMethod('if (n > 0) {\n    n++;\n}\nelse {\n    n--;\n}')],
  ['NeedBraces', inMethod('if (n > 0)\n    n++;')],
  ['AnnotationLocation', '@Deprecated void work() {}'],
  ['SeparatorWrap', inMethod('it.\n    hashCode();')],
  ['WhitespaceAfter', inMethod('work(it,n);')],
  ['WhitespaceAround', inMethod('n=1;')],
  ['SingleSpaceSeparator', 'int   count;'],
  ['ModifierOrder', 'final static int LIMIT = 1;'],
  ['BlockComment', '/* A count. */\nint count;'],
  ['InterfaceModifier', 'interface Part {\n\n    abstract void work();\n}'],
  ['MainVarargs', 'public static void main(String[] args) {}'],
  ['DecimalPoint', 'double half = .5;'],
  ['DecimalPoint', 'double two = 2.;'],
  ['AvoidStarImport', '', 'import java.util.*;\n\n'],
  ['UnusedImports', '', 'import java.util.List;\n\n'],
  ['PackageName', '', 'package org.myApp;\n\n'],
];

const settings = async (answers) => (await plan('lint-config', { linters: ['checkstyle'], ...answers })).text;

test('every rule of the configuration has a breach below', async () => {
  const xml = await settings();
  const modules = [...xml.matchAll(/<module name="(\w+)"|name="id" value="(\w+)"/g)].map(([, name, id]) => name ?? id);
  const rules = modules.filter((name) => !/^(Checker|TreeWalker|MatchXpath|Suppress)/.test(name));
  assert.equal(rules.sort(), [...new Set(breaches.map(([rule]) => rule))].sort());
});

test('Checkstyle catches each breach, and passes code that obeys', { needs: ['checkstyle'] }, async () => {
  const sources = breaches.map(([, members, head = ''], index) => [
    `Breach${index}.java`,
    `${head}class Breach${index} {\n\n${members.replace(/^(?=.)/gm, '    ')}\n}\n`,
  ]);
  const xml = await settings({
    holder: 'Salt & Pepper --> <dev@example.org> -',
    homepage: 'https://xn--bcher-kva.example',
  });
  const folder = copyOfFixture('lint-config', { ...Object.fromEntries(sources), 'checkstyle.xml': xml });
  const { stdout, stderr } = run('checkstyle', ['-c', 'checkstyle.xml', '.'], { cwd: folder });
  const reports = stdout.split('\n');
  const caught = (rule, index) =>
    reports.some((line) => line.includes(`Breach${index}.java`) && line.endsWith(`[${rule}]`));
  assert.equal(
    breaches.filter(([rule], index) => !caught(rule, index)),
    [],
    stderr,
  );
  assert.equal(
    reports.filter((line) => line.includes('Inventory.java')),
    [],
  );
});

test.run();
