// The smallest application of each framework, server and kind of package that the Python stack knows.
import { addCases, prints, project, serves } from './projects.js';

const hello = serves({ '/': 'hello' });

const flask = { 'app.py': 'from flask import Flask\napp = Flask(__name__)\napp.get("/")(lambda: "hello")\n' };
const starlette = {
  'app.py': `from starlette.applications import Starlette
from starlette.responses import PlainTextResponse
from starlette.routing import Route
app = Starlette(routes=[Route("/", lambda _: PlainTextResponse("hello"))])\n`,
};

const falcon = (module, define) =>
  project({
    'requirements.txt': 'falcon\n',
    'clock/__init__.py': '',
    'clock/app.py': `import ${module}
class Home:
    ${define} on_get(self, request, response):
        response.text = "hello"
app = ${module}.App()
app.add_route("/", Home())\n`,
  });

addCases({
  'an old Flask with uv and no lockfile': {
    project: project({
      'pyproject.toml': '[project]\nname = "a"\nversion = "1"\ndependencies = ["flask~=2.0.1"]\n[tool.uv]\n',
      'app.py': "from flask import Flask\napp = Flask(__name__)\napp.add_url_rule('/', 'home', lambda: 'hello')\n",
    }),
    check: hello,
  },
  'FastAPI that starts in its own folder': {
    project: project({
      'requirements.txt': 'fastapi\nuvicorn\n',
      'app/main.py': `import names
from fastapi import FastAPI
from fastapi.staticfiles import StaticFiles
app = FastAPI()
app.mount(names.ROOT, StaticFiles(directory="static", html=True))
`,
      'app/names.py': 'ROOT = "/"\n',
      'app/static/index.html': 'hello',
    }),
    check: hello,
  },
  Pipenv: { project: project({ Pipfile: '[packages]\nflask = "*"\nwaitress = "*"\n', ...flask }), check: hello },
  'setup.py with a console script': {
    project: project({
      'setup.py':
        'from setuptools import setup\nsetup(name="a", py_modules=["a"], entry_points={"console_scripts": ["a = a:b"]})\n',
      'a.py': 'def b():\n    print("hello")\n',
    }),
    check: prints('hello'),
  },
  ...Object.fromEntries(
    ['hypercorn', 'granian', 'daphne'].map((server) => [
      `Starlette with ${server}`,
      { project: project({ 'requirements.txt': `starlette\n${server}\n`, ...starlette }), check: hello },
    ]),
  ),
  Streamlit: {
    project: project({ 'requirements.txt': 'streamlit\n', 'app.py': 'import streamlit as st\nst.write("hello")\n' }),
    check: serves({ '/_stcore/health': 'ok' }),
  },
  Litestar: {
    project: project({
      'requirements.txt': 'litestar[standard]\n',
      'app.py': `from litestar import Litestar, get
@get("/")
async def home() -> str:
    return "hello"
app = Litestar([home])\n`,
    }),
    check: hello,
  },
  Quart: {
    project: project({
      'pyproject.toml':
        '[project]\nname = "clock"\nversion = "1.0.0"\ndependencies = ["quart"]\n[build-system]\nrequires = ["hatchling"]\nbuild-backend = "hatchling.build"\n',
      'src/clock/templates/home.html': 'hello',
      'src/clock/__init__.py': `from quart import Quart, render_template
app = Quart(__name__)
@app.get("/")
async def home():
    return await render_template("home.html")\n`,
    }),
    check: hello,
  },
  'Bottle with an application': {
    project: project({
      'requirements.txt': 'bottle\n',
      'app.py': `from bottle import Bottle
app = Bottle()
app.route("/")(lambda: "hello")
if __name__ == "__main__":
    app.run(host="localhost", port=8080)\n`,
    }),
    check: hello,
  },
  'Bottle with its default application': {
    project: project({
      'requirements.txt': 'bottle\n',
      'app.py': `from bottle import route, run
route("/")(lambda: "hello")
run(host="0.0.0.0", port=8080)\n`,
    }),
    check: hello,
  },
  'Falcon for WSGI': { project: falcon('falcon', 'def'), check: hello },
  'Falcon for ASGI': { project: falcon('falcon.asgi', 'async def'), check: hello },
});
