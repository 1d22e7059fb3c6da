import path from 'node:path';
import { decodeOwnText } from '../files/decode.ts';
import { readFileBytes } from '../files/read.ts';
import type { Workspace } from '../files/workspace.ts';
import { isBuilt, loadBuilt, packageRoot } from '../package.ts';
import type { Render } from '../recipe.ts';
import { runnable, type Template, templateSource } from './compile.ts';

export const builtInTemplates: string = path.join(packageRoot, 'templates');

const builtIn = new Map<string, Template>();

function sourceIn(file: string, shown: string): string | undefined {
  const bytes = readFileBytes(file, shown);
  return bytes && templateSource(decodeOwnText(bytes, shown), shown);
}

function loadBuiltIn(name: string): Template {
  const file = path.join(builtInTemplates, `${name}.ejs`);
  const shown = `templates/${name}.ejs`;
  let source: string | undefined;
  try {
    if (isBuilt) source = loadBuilt<Readonly<Record<string, string>>>(`templates/${name.split('/')[0]}.json`)[name];
  } catch {
    // A project's template asks for a folder that we do not have.
  }
  source ??= sourceIn(file, shown);
  if (source === undefined) throw new Error(`there is no template ${name}.ejs`);
  return runnable(source, shown);
}

function load(
  name: string,
  folders: readonly string[],
  workspace: Workspace,
  warn: (message: string) => void,
): Template {
  for (const folder of folders) {
    const file = path.join(folder, `${name}.ejs`);
    const shown = workspace.relative(file);
    const source = sourceIn(file, shown);
    if (source === undefined) continue;
    warn(`running the templates in ${workspace.relative(folder)}, which are code, in place of the built-in ones`);
    return runnable(source, shown);
  }
  const template = builtIn.get(name) ?? loadBuiltIn(name);
  builtIn.set(name, template);
  return template;
}

/** Looks for each template in `folders`, in order, and then among the built-in ones. */
export function renderer(folders: readonly string[], workspace: Workspace, warn: (message: string) => void): Render {
  const templates = new Map<string, Template>();
  const render: Render = (name, data) => {
    const include = (partial: string, extra?: object): string => {
      if (extra) return render(partial, Object.assign({}, data, extra));
      const template = templates.get(partial) ?? load(partial, folders, workspace, warn);
      templates.set(partial, template);
      return template(locals, keys);
    };
    const locals = Object.assign({}, data, { include });
    const keys = Object.keys(locals).join();
    return include(name);
  };
  return render;
}
