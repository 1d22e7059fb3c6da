// Packages that the program imports as it starts, and that no dependency seems to bring.
import path from 'node:path';
import type { Workspace } from '../../../core/files/workspace.ts';
import { listing, quoted } from '../../../text/phrases.ts';
import type { StackScope } from '../../stack.ts';
import type { Dependencies } from './dependencies.ts';
import { standardModules } from './standard-library.ts';

/** A word in the name of the package that has each of these modules. */
const packageWords = new Map(
  Object.entries({ bs4: 'beautifulsoup', cv2: 'opencv', fitz: 'mupdf', MySQLdb: 'mysql', skimage: 'scikitimage' }),
);

/** These come with so many other packages that a list of direct dependencies need not name them. */
const oftenBrought = `
  aiohttp alembic altair annotated_types anyio asgiref attr attrs botocore bson certifi click cryptography
  dateutil dns dotenv email_validator google gridfs grpc httpcore httpx idna itsdangerous jinja2 jwt markupsafe
  marshmallow matplotlib numpy packaging pandas PIL pkg_resources pyarrow pydantic pymongo pytz redis requests
  rich scipy setuptools six sklearn sqlalchemy starlette tornado tqdm typing_extensions urllib3 uvicorn
  websockets werkzeug wtforms yaml`
  .trim()
  .split(/\s+/);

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

/** The modules that a file imports in any case. An indented import may well be optional. */
function importsOf(workspace: Workspace, file: string): string[] {
  const code = (workspace.readBytes(file)?.toString() ?? '').replace(/("""|''')[\s\S]*?\1|#.*/g, '');
  const lines = code.matchAll(/^(?:import +([\w.]+)|from +([\w.]+) +import *(\([^)]*|.*))/gm);
  return [...lines].flatMap(([, plain, from = '', names = '']) => {
    const prefix = from.endsWith('.') ? from : `${from}.`;
    return plain ?? [from, ...(names.match(/\w+/g) ?? []).map((name) => prefix + name)];
  });
}

/** The files that run when `module` is imported from one of `roots`, or nothing if it is not the project's. */
function filesOf(workspace: Workspace, module: string, roots: readonly string[]): string[] | undefined {
  const parts = module.split('.');
  const has = (root: string): boolean => ['', '.py'].some((end) => workspace.exists(`${root}/${parts[0]}${end}`));
  const root = roots.find(has);
  return root
    ? parts
        .map((_, index) => path.posix.join(root, ...parts.slice(0, index + 1)))
        .flatMap((stem) => [`${stem}/__init__.py`, `${stem}.py`])
        .filter((file) => workspace.isFile(file))
    : undefined;
}

/** Follows the imports from `entries`. `folders` are those of the project's packages. */
export function warnOfMissingPackages(
  { workspace, warn }: StackScope,
  entries: readonly string[],
  folders: readonly string[],
  dependencies: Dependencies,
): void {
  const roots = [...folders.flatMap((folder) => [folder, `${folder}/src`]), ...entries.map(path.posix.dirname)];
  const files = new Set(entries);
  const missing = new Map<string, string>();
  for (const file of files) {
    // From here on, a module may be found anywhere.
    if (workspace.readBytes(file)?.includes('sys.path.')) return;
    for (const written of importsOf(workspace, file)) {
      const module = written.replace(/^\.+/, '');
      const dots = written.length - module.length;
      const own = filesOf(workspace, module, dots ? [path.posix.join(file, '../'.repeat(dots))] : roots);
      for (const found of own ?? []) files.add(found);
      const name = module.replace(/\..*/, '');
      if (!own && !dots && !missing.has(name) && !isInstalled(name, dependencies)) missing.set(name, file);
    }
  }
  const [first] = missing.values();
  if (!first) return;
  const names = listing([...missing.keys()].map(quoted), 'and');
  warn(`no dependency seems to bring ${names}, which the program imports, first in ${first}; add what is missing`);
}
