import path from 'node:path';
import { noteWork } from '../code-cache.ts';
import { decodeOwnText } from '../files/decode.ts';
import { resolved } from '../files/paths.ts';
import { readFileBytes } from '../files/read.ts';
import type { Workspace } from '../files/workspace.ts';
import { memoized } from '../memoized.ts';
import { packageRoot } from '../package.ts';
import type { Render } from '../recipe.ts';
import { compiledOnUse, type Include, runnable, type Template, templateSource } from './compile.ts';
import { precompiled } from './precompiled.ts';

export const builtInTemplates: string = resolved(packageRoot, 'templates');

function templateIn(file: string, shown: string): Template | undefined {
  const bytes = readFileBytes(file, shown);
  return bytes && runnable(compiledOnUse(templateSource(decodeOwnText(bytes, shown), shown), shown), shown);
}

const precompiledIn = memoized((folder) => precompiled[folder]?.());

const builtIn = memoized((name): Template => {
  const shown = `templates/${name}.ejs`;
  const compiled = precompiledIn(name.split('/')[0] ?? '')?.[name];
  noteWork(name);
  const template = compiled ? runnable(compiled, shown) : templateIn(path.join(packageRoot, shown), shown);
  if (!template) throw new Error(`there is no template ${name}.ejs`);
  return template;
});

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
  return builtIn(name);
}

/** Looks for each template in `folders`, in order, and then among the built-in ones. */
export function renderer(folders: readonly string[], workspace: Workspace, warn: (message: string) => void): Render {
  const templates = new Map<string, Template>();
  const render: Render = (name, data) => {
    const include: Include = (partial, extra) => {
      if (extra) return render(partial, Object.assign({}, data, extra));
      const template = templates.get(partial) ?? load(partial, folders, workspace, warn);
      templates.set(partial, template);
      return template(data, include);
    };
    return include(name);
  };
  return render;
}
