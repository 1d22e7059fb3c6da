import { existsSync } from 'node:fs';
import path from 'node:path';
import { run, succeeds } from '../support/commands.js';
import { folderWith, read, writeFiles } from '../support/files.js';
import { assert, test } from '../support/suite.js';
import { app, awkward, judges, passesNextCommands } from './support.js';

// Maven's runs are too short for the optimizing compiler to pay off.
process.env.MAVEN_OPTS = '-XX:TieredStopAtLevel=1';

const project = '3d ${viewer} & <Größe>';
const make = (answers) => app({ language: 'java', project, homepage: 'https://example.org', ...awkward, ...answers });
const program = '3d-viewer-grosse';

test("a Java project's jar finds a new dependency, and its build finds a breach", { needs: ['mvn'] }, () => {
  const { folder } = make();
  const library =
    '<dependency><groupId>org.opentest4j</groupId><artifactId>opentest4j</artifactId><version>1.3.0</version></dependency>';
  const main = 'src/main/java/org/example/app3dviewergrosse/Main.java';
  writeFiles(folder, {
    'pom.xml': read(folder, 'pom.xml').replace('<dependencies>', `$&${library}`),
    [main]: read(folder, main).replace(
      /void main\(.*\{/,
      '$&\n        System.out.println(org.opentest4j.ValueWrapper.create("linked").getValue());',
    ),
  });
  succeeds(run('mvn', ['--batch-mode', '-Dmaven.test.skip', 'package'], { cwd: folder }));
  assert.match(
    succeeds(run('java', ['-jar', `target/${program}.jar`, '--version'], { cwd: folder })).stdout,
    /^linked\n/,
  );

  const file = 'src/main/java/org/example/app3dviewergrosse/Log.java';
  writeFiles(folder, { [file]: read(folder, file).replace('void debug', 'synchronized void debug') });
  const breached = run('mvn', ['--batch-mode', 'checkstyle:check'], { cwd: folder });
  assert.is(breached.code, 1);
  assert.match(breached.stdout, 'SynchronizedMethod');
});

test("a Java library passes its checks, and its README's example runs", { needs: ['mvn', ...judges] }, () => {
  const made = make({ library: true });
  const { folder } = made;
  const output = passesNextCommands(made);
  assert.match(output, 'Tests run: 4, Failures: 0');
  assert.match(output, 'You have 0 Checkstyle violations');
  assert.not.match(output, 'WARNING');
  const jar = `target/${program}-0.1.0-SNAPSHOT`;
  for (const kind of ['sources', 'javadoc']) assert.ok(existsSync(path.join(folder, `${jar}-${kind}.jar`)), kind);

  const [, example] = /^```java\n(.*)$/m.exec(read(folder, 'README.md'));
  const module = 'org.example.app3dviewergrosse';
  const cwd = folderWith({
    'notes.txt': 'TODO\ndone\nTODO\n',
    'Use.java': `import java.nio.file.Path; import ${module}.*;
      class Use { public static void main(String[] args) { ${example} System.out.print(lines); } }`,
  });
  const modules = ['--module-path', path.join(folder, `${jar}.jar`), '--add-modules', module];
  assert.is(succeeds(run('java', [...modules, 'Use.java'], { cwd })).stdout, '2');
});

test.run();
