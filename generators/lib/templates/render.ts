import path from 'node:path';
import { noteWork } from '../code-cache.ts';
import { decodeOwnText } from '../files/decode.ts';
import { readFileBytes } from '../files/read.ts';
import type { Workspace } from '../files/workspace.ts';
import { isBuilt, loadBuilt, packageRoot } from '../package.ts';
import type { Render } from '../recipe.ts';
import { compiledOnUse, runnable, type Template, type TemplateFunction, templateSource } from './compile.ts';

export const builtInTemplates: string = path.join(packageRoot, 'templates');

const builtIn = new Map<string, Template>();
const bundles = new Map<string, Readonly<Record<string, TemplateFunction>>>();

function templateIn(file: string, shown: string): Template | undefined {
  const bytes = readFileBytes(file, shown);
  return bytes && runnable(compiledOnUse(templateSource(decodeOwnText(bytes, shown), shown), shown), shown);
}

function compiledAhead(name: string): TemplateFunction | undefined {
  const [folder = ''] = name.split('/');
  try {
    bundles.set(folder, bundles.get(folder) ?? loadBuilt(`templates/${folder}.cjs`));
  } catch {
    // A project's template asks for a folder that we do not have.
  }
  noteWork(name);
  return bundles.get(folder)?.[name];
}

function loadBuiltIn(name: string): Template {
  const shown = `templates/${name}.ejs`;
  const compiled = isBuilt ? compiledAhead(name) : undefined;
  const template = compiled ? runnable(compiled, shown) : templateIn(path.join(packageRoot, shown), shown);
  if (!template) throw new Error(`there is no template ${name}.ejs`);
  return template;
}

function load(
  name: string,
  folders: readonly string[],
  workspace: Workspace,
  warn: (message: string) => void,
): Template {
  for (const folder of folders) {
    const file = path.join(folder, `${name}.ejs`);
    const own = templateIn(file, workspace.relative(file));
    if (!own) continue;
    warn(`running the templates in ${workspace.relative(folder)}, which are code, in place of the built-in ones`);
    return own;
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
      return template(locals);
    };
    const locals = Object.assign({}, data, { include });
    return include(name);
  };
  return render;
}
