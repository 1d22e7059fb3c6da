import { refused } from '../support/plan.js';
import { assert, test } from '../support/suite.js';
import { baseImageOf, commandOf, includes, lacks, planFor, warns } from './support.js';

const project = (lines = '') => ({ 'pyproject.toml': `[project]\nname = "clock"\n${lines}\n` });
const program = (files, answers) => planFor({ 'main.py': '', ...files }, answers);
const requiring = (requirements, files, answers) => planFor({ 'requirements.txt': requirements, ...files }, answers);
const backend = '[build-system]\nrequires = ["hatchling"]';
const script = '[project.scripts]\nclock = "clock:main"';

test('the version is a tag that exists and satisfies the project', async () => {
  const range = (text) => project(`requires-python = "${text}"`);
  const poetry = (text) => ({ 'pyproject.toml': `[tool.poetry.dependencies]\npython = "${text}"` });
  const cases = [
    [range('>=3.10,<3.13'), '3.12-slim-trixie'],
    [range('>=3.9'), '3.13-slim-trixie'],
    [range('>=3.14'), '3.14-slim-trixie'],
    [range('~=3.11.2'), '3.11-slim-trixie'],
    [range('==3.12.3'), '3.12.3-slim-bookworm'],
    [poetry('^3.9'), '3.13-slim-trixie'],
    [poetry('~3.11'), '3.11-slim-trixie'],
    [poetry('3.10.* || 3.11.*'), '3.11-slim-trixie'],
    [{ ...range('>=3.9'), '.python-version': '3.11\n' }, '3.11-slim-trixie'],
    [{ ...range('<3.12'), '.python-version': 'my-venv\n' }, '3.11-slim-trixie'],
    [{ ...project(), 'runtime.txt': 'python-3.12.12' }, '3.12.12-slim-trixie'],
    [{ Pipfile: '[requires]\npython_version = "3.10"' }, '3.10-slim-trixie'],
    [{ 'setup.py': 'setup(name="clock", python_requires="<3.11")' }, '3.10-slim-trixie'],
  ];
  for (const [files, tag] of cases)
    assert.is(baseImageOf(await program(files)), `python:${tag}`, JSON.stringify(files));
  await refused(program(range('<3')), "satisfies '<3'", '--runtime-version');
});

test('an open range takes the newest Python for which the locked packages have wheels', async () => {
  assert.is(baseImageOf(await program({ 'requirements.txt': 'numpy==1.26.4' })), 'python:3.12-slim-trixie');
  const lock = '[[package]]\nname = "a"\nwheels = [{ url = "a-1-cp311-cp311-manylinux_2_17_x86_64.whl" }]';
  const files = { ...project('dependencies = ["A"]'), 'uv.lock': lock };
  assert.is(baseImageOf(await program(files)), 'python:3.11-slim-trixie');
  includes((await program(files, { runtimeVersion: '3.13' })).text, 'g++');
});

test('each tool is told by its files, and obeys its lockfile', async () => {
  const cases = [
    [{ ...project(), 'uv.lock': '', 'requirements.txt': '' }, 'uv sync --locked --no-dev'],
    [{ ...project(), 'poetry.lock': '' }, 'COPY pyproject.toml poetry.lock', 'poetry install --only main --no-root'],
    [{ 'requirements.txt': 'a==1 \\\n  --hash=sha256:00' }, 'pip install --requirement requirements.txt'],
    [{ 'requirements/prod.txt': '-r base.txt', 'requirements/base.txt': 'a==1' }, 'prod.txt requirements/base.txt'],
    [{ Pipfile: '', 'Pipfile.lock': '{}' }, 'pipenv requirements'],
  ];
  for (const [files, ...pieces] of cases) {
    const result = await program(files);
    includes(result.text, ...pieces);
    lacks(result.warnings.join(), 'locked');
  }
  warns(await program({ 'requirements.txt': 'a>=1' }), /not every dependency is locked/);
  warns(await program(project('[tool.uv]')), /run uv lock/);
  await refused(program({ ...project(), 'uv.lock': '', 'poetry.lock': '' }), '--tool uv or poetry');
  await refused(program({ 'requirements.txt': '' }, { tool: 'uv' }), 'needs a pyproject.toml');
  await refused(program({ 'requirements.txt': '-r ../base.txt' }), 'includes ../base.txt');
});

test('a web application is found, and served by the server that the project depends on', async () => {
  const uvicorn = 'uvicorn --host 0.0.0.0 --port 8000';
  const gunicorn = 'gunicorn --bind 0.0.0.0:8000';
  const cases = [
    ['fastapi[standard]', { 'app/main.py': 'api: FastAPI = FastAPI()' }, `${uvicorn} app.main:api`],
    [
      'fastapi\nuvicorn',
      { 'main.py': 'def create_app():\n  return FastAPI()' },
      `${uvicorn} --factory main:create_app`,
    ],
    ['falcon\nuvicorn', { 'app.py': 'app = falcon.asgi.App()' }, `${uvicorn} app:app`],
    ['falcon\ngunicorn', { 'app.py': 'api = falcon.API()' }, `${gunicorn} app:api`],
    ['quart\nhypercorn', { 'app.py': 'app = Quart(__name__)' }, 'hypercorn --bind 0.0.0.0:8000 app:app'],
    ['flask\ngunicorn', { 'shop/__init__.py': 'def create_app(a=None):' }, `${gunicorn} shop:create_app()`],
    ['flask\nwaitress', { 'web.py': 'app = flask.Flask("a")' }, 'waitress-serve --listen 0.0.0.0:8080 web:app'],
    ['flask\ngunicorn', { 'src/web/app.py': 'app = Flask("a")' }, `${gunicorn} web.app:app`, 'ENV PYTHONPATH=src'],
  ];
  for (const [requirements, files, command, ...pieces] of cases) {
    const result = await requiring(requirements, files);
    assert.is(commandOf(result), command);
    includes(result.text, ...pieces);
    lacks(result.warnings.join(), 'not among the dependencies');
  }
  warns(await requiring('flask', { 'app.py': 'app = Flask("a")' }), /gunicorn is not among the dependencies/);
});

test('Django is served over WSGI, or ASGI if its settings or servers say so', async () => {
  const site = (settings, folder = '') => ({
    [`${folder}manage.py`]: 'os.environ.setdefault("DJANGO_SETTINGS_MODULE", "shop.settings")',
    [`${folder}shop/asgi.py`]: '',
    [`${folder}shop/wsgi.py`]: '',
    [`${folder}shop/settings.py`]: settings,
  });
  assert.match(commandOf(await requiring('django', site(''))), /^gunicorn .* shop.wsgi:application$/);
  assert.match(commandOf(await requiring('daphne', site('ASGI_APPLICATION = 1'))), /^daphne .* shop.asgi:application$/);
  assert.match(commandOf(await requiring('uvicorn', site(''))), /^uvicorn .* shop.asgi:application$/);
  const { 'shop/asgi.py': _, ...onlyWsgi } = site('');
  assert.match(commandOf(await requiring('uvicorn', onlyWsgi)), /^gunicorn .* shop.wsgi:application$/);
  includes((await requiring('django', site('', 'web/'))).text, 'ENV PYTHONPATH=web');
  const collecting = (code) => requiring('whitenoise', site(`STATIC_ROOT = "s"\n${code}`));
  includes((await collecting('K = env("SECRET_KEY")')).text, 'SECRET_KEY=unused python manage.py collectstatic');
  warns(await collecting('P = int(os.environ["MAIL_PORT"])'), /need MAIL_PORT.*collectstatic/);
});

test("a Procfile's command is kept, and listens on every interface", async () => {
  const web = (command) => requiring('uvicorn\ngunicorn', { Procfile: `web: ${command}\nworker: x` });
  assert.is(
    commandOf(await web('uv run uvicorn a:b --host 127.0.0.1 --port 81')),
    'uvicorn a:b --host 0.0.0.0 --port 81',
  );
  includes((await web('uvicorn a:b')).text, 'ENV UVICORN_HOST=0.0.0.0');
  includes((await web('gunicorn a:b')).text, 'ENV PORT=8000', 'EXPOSE 8000');
  includes((await web('migrate && gunicorn a:b')).text, '["tini", "--", "sh", "-c", "migrate && exec gunicorn a:b"]');
  includes((await web('gunicorn a:b | tee log')).text, '["tini", "-g", "--", "sh"');
});

test('a console script is installed, whether or not a build system is named', async () => {
  const installed = await planFor({ ...project(`${script}\n${backend}`), 'uv.lock': '' });
  assert.is(commandOf(installed), 'clock');
  lacks(installed.text, '/app /app', '--no-deps');
  includes(
    (await planFor({ ...project(script), 'uv.lock': '' })).text,
    'uv pip install --python /opt/venv --no-deps /app',
  );
  const legacy = { 'setup.cfg': '[metadata]\nname = a\n[options.entry_points]\nconsole_scripts =\n  tick = a:b\n' };
  assert.is(commandOf(await planFor(legacy)), 'tick');
  const two = project('[project.scripts]\na = "a:a"\nb = "a:b"');
  await refused(planFor(two), '--command a or b');
  assert.is(commandOf(await planFor(project('[project.scripts]\na = "a:a"\nalias = "a:a"'))), 'a');
  assert.is(commandOf(await planFor(two, { module: 'b' })), 'b');
});

test('a list in setup.py that only running it could tell is passed over', async () => {
  const code = `setup(name="a", install_requires=[\n${'#'.repeat(200)}\n*others])`;
  includes((await program({ 'setup.py': code })).text, 'pip install --editable .');
});

test('a plain program is a package with __main__, or the file that is meant to be run', async () => {
  assert.is(commandOf(await requiring('', { 'clock/__main__.py': '' })), 'python -m clock');
  assert.is(commandOf(await requiring('', { 'bot.py': 'if __name__ == "x":', 'util.py': '' })), 'python bot.py');
  await refused(requiring('', { 'a.py': '', 'b.py': '' }), 'no Procfile', '--command');
});

test('a version that the build would take from git is given to it', async () => {
  const files = project(`${script}\n[build-system]\nrequires = ["setuptools_scm[toml]>=8"]`);
  includes((await planFor(files, { imageVersion: '2.1' })).text, 'ENV SETUPTOOLS_SCM_PRETEND_VERSION=2.1');
});

test('a compiler is in the build stage only, and a library that is linked to is in both', async () => {
  const [build, shipped] = (await program({ 'requirements.txt': 'psycopg2==2.9.10' })).text.split('AS run');
  includes(build, 'g++ libpq-dev');
  includes(shipped, 'libpq5');
  lacks(shipped, 'g++');
  includes((await program({ 'requirements.txt': 'unheard-of==1.0' })).text, 'g++');
  lacks((await program({ 'requirements.txt': 'Flask==3.1.0\nnumpy==2.2.0\nunpinned' })).text, 'g++');
});

test('a uv workspace asks which member to ship, and a member alone points to the root', async () => {
  const member = (name) => `[project]\nname = "${name}"\n[project.scripts]\n${name} = "a:b"\n${backend}`;
  const files = {
    'pyproject.toml': '[tool.uv.workspace]\nmembers = ["apps/*"]',
    'uv.lock': '',
    'apps/a/pyproject.toml': member('a'),
    'apps/b/pyproject.toml': member('b'),
  };
  await refused(planFor(files), '--module a or b');
  includes((await planFor(files, { module: 'apps/b' })).text, '--package b --no-editable', '"b"]');
  await refused(program(project('[tool.uv.sources]\nb = { workspace = true }')), 'run this at its root');
});

test('SQLAlchemy 2.1 with an asynchronous driver gets greenlet', async () => {
  const result = (lines) => requiring(lines, { 'main.py': '' });
  for (const name of ['sqlalchemy', 'SQLAlchemy==2.1.0']) {
    const added = await result(`${name}\nasyncpg`);
    includes(added.text, "pip install 'greenlet>=3'");
    warns(added, /depend on sqlalchemy\[asyncio]/);
  }
  for (const lines of ['sqlalchemy', 'asyncpg', 'sqlalchemy[asyncio]\nasyncpg', 'sqlalchemy==2.0.36\nasyncpg']) {
    lacks((await result(lines)).text, 'greenlet');
  }
});

test('gunicorn before 21 gets a setuptools that has pkg_resources', async () => {
  const text = async (lines) => (await requiring(`flask\n${lines}`, { 'app.py': 'app = Flask(1)' })).text;
  for (const range of ['==20.1.0', '~=20.1', '>=20,<21', '==20.*']) {
    includes(await text(`gunicorn${range}`), "pip install 'setuptools<81'");
  }
  for (const range of ['', '==21.2.0', '>=20', '<21.1', '; python_version < "4"', '==20.1.0\nsetuptools==69.0.0']) {
    lacks(await text(`gunicorn${range}`), 'setuptools');
  }
});

test('an application that imports the files beside it by bare name is imported from their folder', async () => {
  const serving = (imports, files) =>
    requiring('fastapi\ncelery', {
      'app/main.py': `${imports}\napp = FastAPI()`,
      'app/routers/users.py': '',
      ...files,
    });
  const bare = await serving('from routers import users');
  assert.match(commandOf(bare), / main:app$/);
  includes(bare.text, 'ENV PYTHONPATH=app\n');
  for (const [imports, files] of [
    ['from app.routers import users'],
    ['from .routers import users'],
    ['import logging\nimport celery', { 'app/logging.py': '', 'app/celery.py': '' }],
  ]) {
    assert.match(commandOf(await serving(imports, files)), / app\.main:app$/);
  }
});

test('virtual environments stay out, by rules that are the same in every clone', async () => {
  const ignored = async (files) => (await requiring('', { 'main.py': '', ...files })).files[1].text.split('# Local')[1];
  includes(await ignored({}), '\nenv\n');
  assert.is(await ignored({ 'env/pyvenv.cfg': '', 'py312/pyvenv.cfg': '' }), await ignored({}));
  lacks(await ignored({ 'env/grid.py': '' }), '\nenv\n');
  const unusual = { 'main.py': '', 'py312/pyvenv.cfg': '' };
  warns(await requiring('', unusual), /py312 is a virtual environment/);
  lacks((await requiring('', { ...unusual, '.dockerignore': 'py312/\n' })).warnings.join(), 'py312');
});

test('OpenCV gets its libraries, unless it is headless', async () => {
  includes((await requiring('opencv-python', { 'main.py': '' })).text, 'libgl1', 'libglib2.0-0');
  lacks((await requiring('opencv-python-headless', { 'main.py': '' })).text, 'libgl1');
});

test.run();
