// What the program imports as it starts, and neither the project nor a dependency seems to have.
import path from 'node:path';
import type { Workspace } from '../../../core/files/workspace.ts';
import { listing, quoted } from '../../../text/phrases.ts';
import { isInside } from '../../project/folders.ts';
import { type Source, skim } from '../../project/source-files.ts';
import type { StackScope } from '../../stack.ts';
import { valuesOf } from '../../variables.ts';
import type { Dependencies } from './dependencies.ts';
import { standardModules } from './standard-library.ts';

/** A word in the name of the package that has each of these modules. */
const packageWords = new Map(
  Object.entries({
    bs4: 'beautifulsoup',
    cv2: 'opencv',
    discord: 'cord',
    fitz: 'mupdf',
    googleapiclient: 'googleapi',
    MySQLdb: 'mysql',
    skimage: 'scikitimage',
    telebot: 'telegrambotapi',
  }),
);

/** These come with so many other packages that a list of direct dependencies need not name them. */
const oftenBrought = `
  aiohttp alembic altair annotated_types anyio asgiref attr attrs botocore bson certifi click cryptography
  dateutil dns dotenv email_validator google gridfs grpc httpcore httpx huggingface_hub idna itsdangerous jinja2
  joblib jwt keras kombu markupsafe marshmallow matplotlib mpl_toolkits networkx numpy openai packaging pandas PIL
  pkg_resources plotly pyarrow pydantic pymongo pytz redis requests rich scipy setuptools six sklearn sqlalchemy
  starlette tiktoken torch tornado tqdm transformers typing_extensions urllib3 uvicorn websockets werkzeug wtforms
  yaml`
  .trim()
  .split(/\s+/);

/** What FastAPI imports only for the code that asks for it. */
const fastApiOptions: Readonly<Record<string, RegExp>> = {
  'python-multipart': /= *(Form|File)\(|: *(UploadFile|OAuth2PasswordRequestForm)\b/,
  'email-validator': /: *EmailStr\b/,
  jinja2: /\bJinja2Templates\(/,
};

const madeByBuild = /(^|\.)_?version$/;

const letters = (name: string): string => name.toLowerCase().replace(/[-_]|^(python|py)|(python|py)$/g, '');

function isInstalled(module: string, dependencies: Dependencies): boolean {
  if ([...standardModules, ...oftenBrought].includes(module) || module.startsWith('_')) return true;
  const word = packageWords.get(module) ?? letters(module);
  const names = [...dependencies.values()].flatMap(({ name, extras }) => [name, ...extras]).map(letters);
  const stem = module.replace(/_.*/, '').toLowerCase();
  // Flask's extensions are each a package. Other families, such as LangChain's, bring their own parts.
  const isKin = (name: string): boolean => !/^(flask|django|fastapi)$/.test(stem) && name.startsWith(stem);
  return names.some((name) => name.includes(word) || isKin(name));
}

interface Import {
  /** With the dots of a relative one. */
  readonly written: string;
  /** What it takes from there. Each may be a module too. */
  readonly names: readonly string[];
}

/** What a file imports in any case. An indented import may well be optional. */
function importsOf(workspace: Workspace, file: string): Import[] {
  const code = skim(workspace, file).replace(/("""|''')[\s\S]*?\1|#.*/g, '');
  const lines = code.matchAll(/^(?:import +([\w.]+)|from +([\w.]+) +import *(\([^)]*|.*))/gm);
  return [...lines].map(([, plain, from = '', names = '']) => ({
    written: plain ?? from,
    names: names.match(/\w+/g) ?? [],
  }));
}

/** Whether there is a package or a module at this path, in whatever form: `a.py`, `a.pyx`, `a.cpython-313.so`. */
function isModule(workspace: Workspace, stem: string): boolean {
  const start = `${path.posix.basename(stem)}.`;
  return workspace.list(path.posix.dirname(stem)).some(({ name }) => `${name}.`.startsWith(start));
}

function sourcesAt(workspace: Workspace, stems: readonly string[]): string[] {
  return stems.flatMap((stem) => [`${stem}/__init__.py`, `${stem}.py`]).filter((file) => workspace.isFile(file));
}

export interface Reach {
  readonly code: readonly Source[];
  /** Each module that was not found, with the first file that imports it. */
  readonly missing: ReadonlyMap<string, string>;
}

/** Follows the imports from `entries`. `folders` are those of the project's packages. */
export function reachOf(
  { workspace, answers }: StackScope,
  entries: readonly string[],
  folders: readonly string[],
  dependencies: Dependencies,
): Reach {
  const { join, dirname } = path.posix;
  const given = valuesOf(answers.variables).PYTHONPATH ?? /\bPYTHONPATH=(\S+)/.exec(answers.command ?? '')?.[1];
  const roots = [
    ...folders.flatMap((folder) => [folder, `${folder}/src`]),
    ...entries.map((file) => dirname(file)),
    ...(given
      ?.split(':')
      .map((folder) => folder.replace(/^\/app\b/, '.'))
      .filter(isInside) ?? []),
  ];
  const files = new Set(entries);
  const missing = new Map<string, string>();
  for (const file of files) {
    for (const { written, names } of importsOf(workspace, file)) {
      const [, dots = '', module = ''] = /^(\.*)(.*)/.exec(written) ?? [];
      const parts = module.split('.');
      const [top = ''] = parts;
      const root = dots
        ? join(file, '../'.repeat(dots.length))
        : roots.find((place) => isModule(workspace, join(place, top)));
      const stems = root ? parts.map((_, index) => join(root, ...parts.slice(0, index + 1))) : [];
      const last = stems.at(-1);
      const inner = last ? names.map((name) => join(last, name)) : [];
      for (const source of sourcesAt(workspace, [...stems, ...inner])) files.add(source);
      const isOwn = last !== undefined && (!module || isModule(workspace, last) || madeByBuild.test(module));
      const name = root ? written : top;
      if (!isOwn && (dots || !isInstalled(top, dependencies)) && !missing.has(name)) missing.set(name, file);
    }
  }
  const textOf = (file: string): string => skim(workspace, file).replace(/^\s*#.*/gm, '');
  return { code: [...files].map((file) => ({ file, text: textOf(file) })), missing };
}

export function warnOfMissingModules({ warn }: StackScope, { code, missing }: Reach, dependencies: Dependencies): void {
  const hasAll = dependencies.get('fastapi')?.extras.length !== 0;
  for (const [name, use] of hasAll ? [] : Object.entries(fastApiOptions)) {
    const user = code.find(({ text }) => use.test(text));
    const isThere = dependencies.has(name) || (name === 'email-validator' && dependencies.get('pydantic')?.extras[0]);
    if (user && !isThere) warn(`${user.file} needs ${name}, which FastAPI does not bring; add it to the dependencies`);
  }
  const [first] = missing.values();
  // With its own search path, a program may find a module anywhere.
  if (!first || code.some(({ text }) => text.includes('sys.path.'))) return;
  const names = listing([...missing.keys()].map(quoted), 'and');
  warn(`neither the project nor a dependency seems to have ${names}, first imported in ${first}; add what is missing`);
}
