// Projects that a test spells out, rather than keeping them as fixtures.
import { succeeds } from '../../support/commands.js';
import { copyOfFixture } from '../../support/files.js';
import { assert } from '../../support/suite.js';
import { projectOf, withProjectImage } from '../support.js';
import { always, inTurn } from './choice.js';

export const fixture = (name, files) => () => copyOfFixture(`dockerfile/${name}`, files);
export const project = (files) => () => projectOf(files);
export const prints = (text) => (image) => assert.is(succeeds(image.run()).stdout, `${text}\n`);

/** Checks that each path's page holds its text. The options are those of `image.serve`. */
export const serves = (pages, options) => async (image) => {
  const server = await image.serve(options);
  for (const [target, text] of Object.entries(pages)) {
    const { status, body } = server.get(target);
    assert.is(status, 200, `${target}: ${body}`);
    assert.match(body, text);
  }
  assert.is(server.uid, 10_001);
  await server.stop(20_000);
};

/** Each case has a `project` and a `check`, and may have `flags`, the build's `options`, and `isCore`. */
export function addCases(cases) {
  for (const [name, { project: folder, flags = [], check, options, isCore }] of Object.entries(cases)) {
    (isCore ? always : inTurn)(name, () => withProjectImage(folder(), ['--license', 'MIT', ...flags], check, options));
  }
}
