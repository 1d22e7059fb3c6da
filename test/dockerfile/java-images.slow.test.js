import { succeeds } from '../support/commands.js';
import { copyOfFixture } from '../support/files.js';
import { images, officialImages } from '../support/images.js';
import { assert, test } from '../support/suite.js';
import { gradleWrapper, mavenWrapper } from './java-support.js';
import { printsAndStops, servesAndStops, withFixtureImage, withProjectImage } from './support.js';

const needs = [images];
const license = ['--license', 'MIT'];

/** Neither a compiler, a build tool nor a test library ships, and the program can write to its folder. */
function isLean(image, version) {
  assert.equal(image.find('javac', 'mvn', '.m2', '.gradle', '*junit*', '*.java', '*-sources.jar', '*-plain.jar'), []);
  assert.match(succeeds(image.exec(['sh', '-c', 'touch new && java -version'])).stderr, `version "${version}`);
}

test('Maven: a jar with no main class in its manifest, a sources jar, and a wrapper with CRLF', { needs }, () =>
  withProjectImage(copyOfFixture('dockerfile/maven-plain', mavenWrapper('4.0.0')), [], async (image) => {
    assert.match(image.log, 'the wrapper runs');
    const labels = ['title', 'version', 'vendor', 'url', 'documentation', 'source', 'description'];
    assert.equal(
      labels.map((key) => image.labels[`org.opencontainers.image.${key}`]),
      [
        ...['clock', '1.2.3', 'Contributors to clock', 'https://example.org/clock', 'https://example.org/clock'],
        ...['https://example.org/git/clock', 'Tells how long a minute is.'],
      ],
    );
    isLean(image, 21);
    await printsAndStops(image);
  }),
);

test('Gradle: no application plugin, and a wrapper with CRLF', { needs }, () => {
  const pinned = { 'buildSrc/gradle.lockfile': '' };
  const folder = copyOfFixture('dockerfile/gradle-plain', { ...gradleWrapper('9.2.0'), ...pinned });
  return withProjectImage(folder, license, async (image) => {
    assert.match(image.log, 'the wrapper runs');
    isLean(image, 21);
    await printsAndStops(image);
  });
});

const servers = [
  ['maven-modules', 25],
  ['maven-spring-boot', 17],
  ['maven-quarkus', 21],
  ['gradle-modules', 21],
  // Their plugins need a newer Gradle than the stand-in has.
  ...(officialImages ? ['gradle-spring-boot', 'gradle-quarkus'].map((fixture) => [fixture, 21]) : []),
];

for (const [fixture, version] of servers) {
  test(`${fixture} builds, serves and stops`, { needs }, () =>
    withFixtureImage(fixture, license, async (image) => {
      isLean(image, version);
      await servesAndStops(image);
    }),
  );
}

test.run();
