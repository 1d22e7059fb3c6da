import path from 'node:path';
import type { Sourced } from '../../../core/files/sourced.ts';
import type { Workspace } from '../../../core/files/workspace.ts';
import type { Detection } from '../../../core/questions/question.ts';
import { commandLine, portMark } from '../../command.ts';
import { filesBelow, subfolders } from '../../project/folders.ts';
import { procfileCommand } from '../../project/procfile.ts';
import { skim } from '../../project/source-files.ts';
import type { Dependencies } from './dependencies.ts';
import { type DjangoSite, djangoSite, sqliteUse } from './django.ts';
import type { Package } from './project.ts';
import { normalName } from './requirements.ts';
import { type Application, serveCommand } from './servers.ts';
import { standardModules } from './standard-library.ts';

const notSources = /^(src\/)?(tests?|docs?|examples?|scripts|migrations|alembic|build|dist|env|static|templates)$/;
const serverStems = ['asgi', 'wsgi', 'main', 'app', 'application', 'server', 'api', 'run', '__init__'];
const asyncClasses = 'FastAPI|Starlette|Litestar|Quart|FastHTML|fast_app|get_asgi_application|asgi\\.App';
const appClasses = `${asyncClasses}|Flask|Bottle|falcon\\.A(?:pp|PI)|get_wsgi_application`;

/** The folders in which an entry point is looked for: the top, `src`, and the packages in them. */
function sourceFolders(workspace: Workspace): string[] {
  const packages = [...subfolders(workspace, '.'), ...subfolders(workspace, 'src')];
  return ['.', ...packages.filter((folder) => !notSources.test(folder) && /^[\w/]+$/.test(folder))];
}

/** Whether a file outside any package imports one beside it by its bare name, as only a run from its folder allows. */
function importsSibling(workspace: Workspace, file: string, text: string, dependencies: Dependencies): boolean {
  const folder = path.posix.dirname(file);
  if (workspace.isFile(`${folder}/__init__.py`) || /^from \./m.test(text)) return false;
  const isIn = (place: string, name: string): boolean =>
    workspace.isFile(`${place}/${name}.py`) ||
    workspace.list(`${place}/${name}`).some((entry) => entry.name.endsWith('.py'));
  const names = [...text.matchAll(/^[ \t]*(?:from|import) +(\w+)/gm)].map(([, name = '']) => name);
  if (names.includes(path.posix.basename(folder))) return false;
  return names.some(
    (name) =>
      isIn(folder, name) && !isIn('.', name) && !dependencies.has(normalName(name)) && !standardModules.includes(name),
  );
}

/** The folder from which a file must be imported. */
function importRoot(workspace: Workspace, file: string, text: string, dependencies: Dependencies): string {
  if (importsSibling(workspace, file, text, dependencies)) return path.posix.dirname(file);
  if (!file.startsWith('src/') || workspace.isFile('src/__init__.py')) return '.';
  const isNamespace = /^(from|import) src\b|^from \./m.test(text) && path.posix.dirname(file) === 'src';
  return isNamespace ? '.' : 'src';
}

function applicationIn(workspace: Workspace, file: string, dependencies: Dependencies): Application | undefined {
  const text = workspace.readText(file) ?? '';
  const maker = `(?:\\w+\\.)?(${appClasses}|(?:create|make|get|build)_app\\w*)`;
  const [, variable, made] =
    new RegExp(`^(\\w+)(?: *: *[\\w.]+|(?: *, *\\w+)+)? *= *${maker}\\(`, 'm').exec(text) ?? [];
  const factory = /^def ((?:create|make)_app)\((?:[^),]*=[^),]*,?)*\s*\)/m.exec(text)?.[1];
  const name = variable ?? factory;
  const kind = new RegExp(`\\b(${appClasses})\\(`).exec(made?.includes('_app') ? text : `${made ?? text}(`)?.[1];
  const asyncFramework = ['fastapi', 'starlette', 'litestar', 'quart'].some((item) => dependencies.has(item));
  if (!name || !(kind || asyncFramework || dependencies.has('flask'))) return undefined;
  const isAsync = kind ? new RegExp(asyncClasses).test(kind) : !dependencies.has('flask');
  const folder = importRoot(workspace, file, text, dependencies);
  const module = path.posix.relative(folder, file).replace(/(\/__init__)?\.py$/, '');
  // Starlette takes such a path from the working folder.
  const named = text.match(/(?<=\bdirectory *= *['"])[\w./-]+/g) ?? [];
  const startsThere = named.some((item) => !workspace.exists(item) && workspace.exists(`${folder}/${item}`));
  return { target: `${module.replaceAll('/', '.')}:${name}`, folder, isAsync, isFactory: !variable, startsThere };
}

/** The main page is in one of the `usual` places, or else the nearest file that sets a page up. */
function streamlitCommand(
  workspace: Workspace,
  usual: readonly string[],
  dependencies: Dependencies,
): Sourced | undefined {
  const says = (pattern: RegExp) => (file: string) => pattern.test(skim(workspace, file));
  const enters = (folder: string): boolean => !notSources.test(folder) && !/(pages|venv|node_modules)$/.test(folder);
  const near = ['streamlit_app.py', ...usual].find(says(/^import streamlit/m));
  const further = near || !dependencies.has('streamlit') ? [] : filesBelow(workspace, '.', /\.py$/, enters);
  const page = near ?? further.find(says(/\.set_page_config\(/));
  const options = ['--server.address', '0.0.0.0', '--server.port', portMark, '--server.headless', 'true'];
  // Streamlit lets a page import only from its own folder.
  const env: Record<string, string> = near ? {} : { PYTHONPATH: '.' };
  return page ? { value: commandLine(['streamlit', 'run', page, ...options], env), source: page } : undefined;
}

/** Each container starts with no SQLite database, and shares it with no other. */
function withTables(site: DjangoSite | undefined, command: string): string {
  if (!site || sqliteUse(site) !== 'always' || /\bmigrate\b/.test(command)) return command;
  return `${commandLine(['python', path.posix.join(site.folder, 'manage.py'), 'migrate', '--no-input'])} && ${command}`;
}

/** The command that serves the web application in this folder, if there is one. */
export function webCommand(workspace: Workspace, dependencies: Dependencies): Sourced | undefined {
  const site = djangoSite(workspace);
  if (site) {
    const hasAsyncServer = ['uvicorn', 'daphne', 'hypercorn'].some((name) => dependencies.has(name));
    const isAsync = site.isAsync || (site.hasAsgi && hasAsyncServer && !dependencies.has('gunicorn'));
    const target = `${site.module}.${isAsync ? 'asgi' : 'wsgi'}:application`;
    const serve = serveCommand({ target, folder: site.folder, isAsync, isFactory: false }, dependencies);
    return { value: withTables(site, serve), source: path.posix.join(site.folder, 'manage.py') };
  }
  const topFiles = workspace.list().flatMap(({ name }) => (/^(?!test|conftest|setup)\w+\.py$/.test(name) ? name : []));
  const [top = [], ...inner] = sourceFolders(workspace).map((folder) =>
    serverStems.map((stem) => path.posix.join(folder, `${stem}.py`)).filter((file) => file !== '__init__.py'),
  );
  const files = [...new Set([...top, ...topFiles, ...inner.flat()])].filter((file) => workspace.isFile(file));
  const found = files.flatMap((source) => {
    const application = applicationIn(workspace, source, dependencies);
    return application ? [{ source, application }] : [];
  });
  const best = found.find(({ application }) => !application.isFactory) ?? found[0];
  if (best) return { value: serveCommand(best.application, dependencies), source: best.source };
  return streamlitCommand(workspace, files, dependencies);
}

/** Where its code cannot be found, it may. */
function mayServe(workspace: Workspace, { scriptModules }: Package, script: string): boolean {
  const stem = scriptModules[script]?.replaceAll('.', '/');
  const files = ['', 'src/'].flatMap((folder) => [`${folder}${stem}.py`, `${folder}${stem}/__init__.py`]);
  const code = files.map((file) => workspace.readText(file)).find((text) => text !== undefined);
  return code === undefined || /corn\b|granian|daphne|waitress|\bserve|runserver|\bapp\.run\(|streamlit/.test(code);
}

function plainPrograms(workspace: Workspace): Sourced[] {
  const modules = sourceFolders(workspace)
    .filter((folder) => folder !== '.' && workspace.isFile(`${folder}/__main__.py`))
    .map((folder) => ({
      value: `${folder.startsWith('src/') ? 'PYTHONPATH=src ' : ''}python -m ${path.posix.basename(folder)}`,
      source: `${folder}/__main__.py`,
    }));
  if (modules.length > 0) return modules;
  const files = workspace
    .list()
    .flatMap(({ name }) => (/^(?!test|conftest|setup|noxfile).*\.py$/.test(name) ? name : []));
  const usual = ['main.py', '__main__.py', 'app.py', 'src/main.py'].find((file) => workspace.isFile(file));
  const guarded = files.filter((file) => /^if __name__ *==/m.test(workspace.readText(file) ?? ''));
  const programs = usual ? [usual] : files.length === 1 ? files : guarded;
  return programs.map((source) => ({ value: commandLine(['python', source]), source }));
}

export function detectStart(
  outer: Workspace,
  member: Package,
  dependencies: Dependencies,
  module: string | undefined,
): Detection {
  const workspace = outer.at(member.folder);
  const located = ({ value, source }: Sourced): Sourced => ({ value, source: path.posix.join(member.folder, source) });
  const script = (name: string): Sourced => ({ value: commandLine([name]), source: `${member.file}: scripts` });
  if (module && member.scripts.includes(module) && member.folder === '.') return script(module);
  const procfile = procfileCommand(workspace);
  if (procfile) {
    const value = procfile.value
      .replace(/\b(poetry|pipenv|uv) run /g, '')
      .replace(/(?<=(?:--host|--bind|-b)[= ])(?:127\.0\.0\.1|localhost)\b/g, '0.0.0.0');
    return located({ ...procfile, value: withTables(djangoSite(workspace), value) });
  }
  const web = webCommand(workspace, dependencies);
  const named = member.scripts.filter((name) => name === module || normalName(name) === normalName(member.name ?? ''));
  const distinct = member.scripts.filter((name) => !member.aliases.includes(name));
  const scripts = (named.length > 0 ? named.slice(0, 1) : distinct).map(script);
  // An installed package needs no help to be found.
  const served =
    web && member.isPackage ? { ...web, value: web.value.replace(/^PYTHONPATH=src (?=.* \w+\.\S+$)/, '') } : web;
  if (served && scripts.length > 0 && !member.scripts.some((name) => mayServe(workspace, member, name))) {
    return located({ ...served, source: `${served.source}, which no console script serves` });
  }
  const declared = [...(served ? [located(served)] : []), ...scripts];
  const found = declared.length > 0 ? declared : plainPrograms(workspace).map(located);
  if (found.length === 1) return found[0];
  const reason =
    found.length > 0
      ? 'the project can be started in several ways'
      : 'the project has no Procfile, console script, web application or main.py';
  return { candidates: found.map(({ value }) => value), reason };
}
