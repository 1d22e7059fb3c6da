import { succeeds } from '../../support/commands.js';
import { assert } from '../../support/suite.js';
import {
  printsAndStops,
  projectOf,
  rebuildsOffline,
  servesAndStops,
  withFixtureImage,
  withProjectImage,
} from '../support.js';
import { always, inTurn } from './choice.js';
import { prints } from './projects.js';

always('uv, and an ASGI application', () => {
  const check = (image) => {
    assert.not.ok(image.has('tests'));
    return servesAndStops(image);
  };
  return withFixtureImage('python-uv', [], check, { change: 'app/main.py', files: { 'tests/test_a.py': '' } });
});

inTurn('uv, with buildah', () => withFixtureImage('python-uv', [], servesAndStops, { builder: 'buildah' }));

async function onlyPrints(image) {
  assert.not.ok(image.has('/app'));
  await printsAndStops(image);
}

inTurn('a uv workspace: the console script is on PATH, and no source ships', () =>
  withFixtureImage('python-uv-workspace', ['--license', 'MIT'], onlyPrints, {
    change: 'packages/words/src/shop_words/__init__.py',
  }),
);

const backends = {
  hatchling: 'hatchling.build',
  setuptools: 'setuptools.build_meta',
  'pdm-backend': 'pdm.backend',
  'poetry-core': 'poetry.core.masonry.api',
};

for (const tool of ['pip', 'uv']) {
  inTurn(`${tool}, and a project that installs itself with each build backend`, async () => {
    for (const [name, module] of Object.entries(backends)) {
      const folder = projectOf({
        'pyproject.toml': `[project]\nname = "clock"\nversion = "1"\ndependencies = ["idna"]
          [build-system]\nrequires = ["${name}"]\nbuild-backend = "${module}"`,
        'src/clock/__init__.py': '',
        'src/clock/__main__.py': 'import idna\nprint(idna.decode("hello"), 60000)\n',
      });
      await withProjectImage(folder, ['--license', 'MIT', '--tool', tool], prints('hello 60000'));
      await rebuildsOffline(folder, 'src/clock/__main__.py');
    }
  });
}

inTurn('Poetry 2, with an upper limit on Python: the console script is on PATH', () =>
  withFixtureImage('python-poetry', [], async (image) => {
    assert.match(succeeds(image.exec(['python', '--version'])).stdout, 'Python 3.12.');
    await printsAndStops(image);
  }),
);

inTurn('pip, and a WSGI application with no server among its dependencies', () =>
  withFixtureImage('python-pip', ['--port', '9000'], (image) => servesAndStops(image, { port: 9000 })),
);

inTurn('Django, with static files and a setting that must come from the environment', () =>
  withFixtureImage('python-django', ['--license', 'MIT'], (image) =>
    servesAndStops(image, { env: { SECRET_KEY: 'test' } }, (server) =>
      assert.equal(server.get('/static/site.css'), { status: 200, body: 'p { color: teal; }\n' }),
    ),
  ),
);
