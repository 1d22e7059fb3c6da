import path from 'node:path';
import type { Detection } from '../../../core/questions/question.ts';
import { UsageError } from '../../../text/errors.ts';
import { quoted } from '../../../text/phrases.ts';
import { isInside, tidyPath } from '../../project/folders.ts';
import { pagesFolder, siteCommand, siteServer } from '../../project/site-server.ts';
import type { Image, Stack, StackScope } from '../../stack.ts';

function detectModule({ workspace }: StackScope): Detection {
  const value = pagesFolder(workspace);
  if (!value) return { candidates: [], reason: 'no usual folder has an index.html' };
  return { value, source: path.posix.join(value, 'index.html') };
}

function plan(scope: StackScope): Image {
  const { workspace, answers, warn } = scope;
  const folder = tidyPath(answers.module ?? '.');
  const page = path.posix.join(folder, 'index.html');
  if (!isInside(folder) || !workspace.isFile(page)) {
    throw new UsageError(`--module: ${quoted(folder)} is no folder here with an index.html; give one that is`);
  }
  if (/^---\n/.test(workspace.readText(page) ?? '')) {
    warn(`${page} is a template, which would be served as it is; build the site, and give its folder as --module`);
  }
  if (/\b(src|href)=['"][./]*node_modules\//.test(workspace.readText(page) ?? '')) {
    warn(`${page} loads a file from node_modules, which does not ship; copy that file into the site`);
  }
  const { runImage, packages, configure, settings } = siteServer(scope, '/app', false);
  return {
    template: 'dockerfile/static',
    data: { runImage, folder, configure, settings },
    contents: { programs: [siteCommand] },
    packages,
    ignored: ['**/node_modules'],
    needed: [folder === '.' ? page : folder],
  };
}

export const stack: Stack = {
  detectModule,
  detectCommand: () => ({ value: siteCommand, source: 'the server of a static site' }),
  detectPort: () => ({ value: '8080', source: 'the usual port of a static site' }),
  plan,
};
