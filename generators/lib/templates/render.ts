import path from 'node:path';
import { decodeText } from '../files/decode.ts';
import { readFileBytes } from '../files/read.ts';
import type { Workspace } from '../files/workspace.ts';
import { packageRoot } from '../package.ts';
import type { Render } from '../recipe.ts';
import { compileTemplate, runnable, type Template } from './compile.ts';

export const builtInTemplates: string = path.join(packageRoot, 'templates');

function load(
  name: string,
  folders: readonly string[],
  workspace: Workspace,
  note: (message: string) => void,
): Template {
  for (const folder of [...folders, builtInTemplates]) {
    const file = path.join(folder, `${name}.ejs`);
    const shown = folder === builtInTemplates ? `templates/${name}.ejs` : workspace.relative(file);
    const bytes = readFileBytes(file, shown);
    if (!bytes) continue;
    if (folder !== builtInTemplates) note(`Running the template ${shown} in place of the built-in one.`);
    return runnable(compileTemplate(decodeText(bytes, shown), shown), shown);
  }
  throw new Error(`there is no template ${name}.ejs`);
}

/** Looks for each template in `folders`, in order, and then among the built-in ones. */
export function renderer(folders: readonly string[], workspace: Workspace, note: (message: string) => void): Render {
  const templates = new Map<string, Template>();
  const render: Render = (name, data) => {
    const template = templates.get(name) ?? load(name, folders, workspace, note);
    templates.set(name, template);
    return template({ ...data, include: (partial: string, extra?: object) => render(partial, { ...data, ...extra }) });
  };
  return render;
}
