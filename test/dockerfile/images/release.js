// The templates that release 0.1.0 ejected still make working images from today's data.
import { ejectedByRelease } from '../release-support.js';
import { servesAndStops } from '../support.js';
import { addCases, serves } from './projects.js';

const cases = [
  ['node-npm', servesAndStops],
  ['node-next', servesAndStops],
  ['node-site', serves({ '/any/route': '/assets/' })],
  ['python-pip', servesAndStops],
  ['maven-spring-boot', servesAndStops],
  ['go-server', servesAndStops],
  ['rust-workspace', servesAndStops],
];

for (const [fixture, check] of cases) {
  addCases({ [`the templates of 0.1.0 for ${fixture}`]: { project: () => ejectedByRelease(fixture), check } });
}
