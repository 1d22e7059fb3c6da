import path from 'node:path';
import { type Data, dataAt, tableAt, textAt } from '../core/files/data.ts';
import { readJson } from '../core/files/formats.ts';
import type { Workspace } from '../core/files/workspace.ts';
import type { Detection, Found } from '../core/questions/question.ts';
import { readSettings, savedValue } from '../core/settings/settings.ts';
import { detectLanguages } from '../subjects/project/languages.ts';
import { UsageError } from '../text/errors.ts';
import { listing } from '../text/phrases.ts';
import { imageLanguages, type Language } from './answers.ts';
import { takesAssets } from './assets/folder.ts';
import { pagesFolder } from './project/site-server.ts';
import { refuseUnknownStack } from './soundness/unknown-stacks.ts';
import type { StackScope } from './stack.ts';

interface Marked {
  readonly language: Language;
  readonly marker: string;
}

/** Whether a package.json only brings tools, such as a formatter or Tailwind, and has nothing to build or run. */
function isForTools(workspace: Workspace, manifest: Data): boolean {
  const scripts = Object.keys(tableAt(manifest, 'scripts'));
  const entries = [textAt(manifest, 'main') ?? 'index.js', 'server.js', 'app.js', 'main.js', 'pnpm-workspace.yaml'];
  const sources = workspace.list('src').some(({ name }) => /^(server|index|app|main)\.[cm]?[jt]s$/.test(name));
  return (
    !scripts.some((name) => /^(build$|start)/.test(name)) &&
    !['bin', 'module', 'workspaces'].some((key) => dataAt(manifest, key)) &&
    !entries.some((file) => workspace.isFile(file)) &&
    !sources
  );
}

async function startsOfMembers(workspace: Workspace, manifest: Data): Promise<string[]> {
  if (!dataAt(manifest, 'workspaces')) return [];
  const { readProject, scriptOf } = await import('./stacks/node/project.ts');
  return (await readProject(workspace)).members.flatMap((member) => scriptOf(member, 'start') ?? []);
}

/** A package.json may be Deno's, Bun's, or only for the assets or tools of a program in another language. */
async function javaScriptIn(workspace: Workspace, others: readonly Marked[]): Promise<Marked | undefined> {
  const first = (...files: string[]): string | undefined => files.find((file) => workspace.isFile(file));
  const deno = first('deno.json', 'deno.jsonc', 'deno.lock');
  const isLockedByOthers = first('package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock', 'bun.lockb');
  if (deno && !isLockedByOthers) return { language: 'deno', marker: deno };
  if (!workspace.isFile('package.json')) return undefined;
  const manifest = await readJson(workspace, 'package.json');
  const start = textAt(manifest, 'scripts', 'start');
  const isForAssets =
    textAt(manifest, 'scripts', 'build') &&
    (!start || /^(vite|webpack|parcel|npm run (dev|watch))|--watch/.test(start));
  if (isForAssets && others.some(({ language }) => takesAssets(language))) return undefined;
  if (others.length > 0 && isForTools(workspace, manifest)) return undefined;
  const starts = start ? [start] : await startsOfMembers(workspace, manifest);
  const runsBun = starts.length > 0 && starts.every((script) => /(^|[ &;])bun .*\.[cm]?[jt]sx?\b/.test(script));
  const isTyped = ['@types/bun', 'bun-types'].some((name) => textAt(manifest, 'devDependencies', name));
  return { language: runsBun || (isTyped && !start) ? 'bun' : 'node', marker: 'package.json' };
}

export async function languagesIn(workspace: Workspace): Promise<readonly Marked[]> {
  const all = detectLanguages(workspace);
  const others = all.filter(({ language }) => language !== 'node' && language !== 'shell');
  const javaScript = await javaScriptIn(workspace, others);
  if (javaScript || others.length > 0) return [...(javaScript ? [javaScript] : []), ...others];
  // Beside a page at the top, a script is the site's tool. Beside one further down, it may well be the program.
  const folder = all.length === 0 || workspace.isFile('index.html') ? pagesFolder(workspace) : undefined;
  return folder ? [{ language: 'static', marker: path.posix.join(folder, 'index.html') }] : all;
}

export async function detectLanguage({ workspace }: StackScope): Promise<Detection> {
  const found = await languagesIn(workspace);
  refuseUnknownStack(workspace, found);
  const [first] = found;
  if (!first) return { candidates: [], reason: `this folder holds no project in ${listing(imageLanguages)}` };
  if (found.length === 1) return { value: first.language, source: first.marker };
  const markers = found.map(({ marker }) => marker);
  return { candidates: found.map(({ language }) => language), reason: `this folder has ${listing(markers, 'and')}` };
}

/** The language saved for a whole repository says nothing about a sub-folder with a project of its own. */
export async function languageOfSubfolder(scope: StackScope): Promise<Found | undefined> {
  const settings = await readSettings(scope.workspace);
  const saved = savedValue(settings, 'language');
  if (!saved || settings.root?.folder === scope.workspace.folder) return undefined;
  const found = await detectLanguage(scope);
  if (!found || 'value' in found) return found;
  if (found.candidates.includes(String(saved).toLowerCase())) return undefined;
  throw new UsageError(`${found.reason}; give --language ${listing(found.candidates) || 'NAME'}`);
}
