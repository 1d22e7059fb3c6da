import { succeeds } from '../support/commands.js';
import { images } from '../support/images.js';
import { assert, test } from '../support/suite.js';
import { printsAndStops, servesAndStops, withFixtureImage } from './support.js';

const needs = [images];

test('uv, and an ASGI application', { needs }, () => withFixtureImage('python-uv', [], servesAndStops));

test('a uv workspace: the console script is on PATH, and no source ships', { needs }, () =>
  withFixtureImage('python-uv-workspace', ['--license', 'MIT'], async (image) => {
    assert.not.ok(image.has('/app'));
    await printsAndStops(image);
  }),
);

test('Poetry 2, with an upper limit on Python: the console script is on PATH', { needs }, () =>
  withFixtureImage('python-poetry', [], async (image) => {
    assert.match(succeeds(image.exec(['python', '--version'])).stdout, 'Python 3.12.');
    await printsAndStops(image);
  }),
);

test('pip, and a WSGI application with no server among its dependencies', { needs }, () =>
  withFixtureImage('python-pip', ['--port', '9000'], (image) => servesAndStops(image, { port: 9000 })),
);

test('Django, with static files and a setting that must come from the environment', { needs }, () =>
  withFixtureImage('python-django', ['--license', 'MIT'], (image) =>
    servesAndStops(image, { env: { SECRET_KEY: 'test' } }, (server) =>
      assert.equal(server.get('/static/site.css'), { status: 200, body: 'p { color: teal; }\n' }),
    ),
  ),
);

test.run();
