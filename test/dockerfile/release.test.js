import { styleguide, succeeds } from '../support/commands.js';
import { read } from '../support/files.js';
import { plan } from '../support/plan.js';
import { assert, test } from '../support/suite.js';
import { ejectedByRelease, releasedFixtures, savedByRelease } from './release-support.js';

/** What a deployment relies on. */
function outside(dockerfile, keepsCommand) {
  const stage = dockerfile.slice(dockerfile.lastIndexOf('\nFROM '));
  const start = keepsCommand ? stage.match(/^ENTRYPOINT .*/gm) : [];
  return [...stage.match(/^(WORKDIR|USER|EXPOSE|RUN useradd) .*/gm), ...start];
}

for (const fixture of releasedFixtures) {
  // Another program serves a site now.
  const isKept = fixture !== 'node-site';
  test(`${fixture} of 0.1.0 keeps its folder, user, port and command through an update`, () => {
    const folder = savedByRelease(fixture);
    const before = read(folder, 'Dockerfile');
    succeeds(styleguide(folder, ['update']));
    assert.equal(outside(read(folder, 'Dockerfile'), isKept), outside(before, isKept));
    succeeds(styleguide(folder, ['update', '--check']));
  });

  test(`the templates that 0.1.0 ejected still do for ${fixture}`, async () => {
    const { text, warnings } = await plan('dockerfile', { license: 'MIT' }, ejectedByRelease(fixture));
    const isSame = isKept && fixture !== 'node-next';
    assert.equal(outside(text, isSame), outside(read(savedByRelease(fixture), 'Dockerfile'), isSame));
    assert.not.match(text, /undefined|\[object/);
    assert.not.match(warnings.join(), /templates leave out|will not/);
  });
}

test('Next.js of 0.1.0 ships whole until the command is unset, before or after a first update', () => {
  for (const updatesFirst of [false, true]) {
    const folder = savedByRelease('node-next');
    if (updatesFirst) succeeds(styleguide(folder, ['update']));
    assert.match(read(folder, 'Dockerfile'), '10001 /app /app\n');
    succeeds(styleguide(folder, ['update', 'Dockerfile', '--unset', 'command']));
    assert.match(read(folder, 'Dockerfile'), '/app/.next/standalone /app\n');
    succeeds(styleguide(folder, ['update', '--check']));
  }
});

test.run();
