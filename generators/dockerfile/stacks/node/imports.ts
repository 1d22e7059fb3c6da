// What the program imports as it starts.
import path from 'node:path';
import type { Workspace } from '../../../core/files/workspace.ts';
import { quoted } from '../../../text/phrases.ts';
import { isInside } from '../../project/folders.ts';
import type { StackScope } from '../../stack.ts';
import { type Package, withoutCommentLines } from './project.ts';
import { entrySources } from './sources.ts';

const importForms = [
  /^[ \t]*import +/,
  /^[ \t]*(?:import|export) (?!type )[^;'"=]*\bfrom +/,
  /=> *import\(/,
  // An indented one may well be optional.
  /^(?:const|let|var) [^;'"=]*= *require\(/,
];
/** Vue's compiler makes an import of it. */
const vueImage = /<img\b[^>]*\ssrc=/;
const notCode = /^[ \t]*\/\*[\s\S]*?\*\/|<!--[\s\S]*?-->|`[^`]*`/gm;
const madeByBuild = /generated|prisma|(^|\/)(gen|dist|build|out|node_modules|[.+$]\w[^/]*)(\/|$)|\.gen\b/;
const codeEndings = ['.js', '.ts', '.jsx', '.tsx', '.mjs', '.cjs', '.mts', '.cts', '.vue', '.svelte'];
const endings = ['', ...codeEndings, '.json', '.node', '.d.ts', ...codeEndings.map((ending) => `/index${ending}`)];

/** TypeScript drops an import of types alone, which only their capitals tell here. */
const typeNames = /import +\{(\s*(type \w+|[A-Z][a-z]\w*)\b,?)+\s*\} from +['"][^.]/;

function importsIn(workspace: Workspace, file: string): string[] {
  const code = withoutCommentLines(workspace.readBytes(file)?.toString().replace(notCode, '') ?? '');
  const forms = [...importForms, ...(file.endsWith('.vue') ? [vueImage] : [])].map(({ source }) => source);
  const pattern = new RegExp(String.raw`(?:${forms.join('|')})['"]([^'"?#%\n]+)['"]`, 'gm');
  const isTyped = /\.[cm]?tsx?$/.test(file);
  return [...code.matchAll(pattern)].flatMap(([whole, written = '']) =>
    isTyped && typeNames.test(whole) ? [] : written,
  );
}

function resolved(workspace: Workspace, name: string): string | undefined {
  // TypeScript imports a source by the name of its output.
  const source = name.replace(/\.([cm]?)jsx?$/, '.$1ts');
  const files = [...endings.map((ending) => name + ending), source, `${source}x`, source.replace(/\.ts$/, '.d.ts')];
  return files.find((file) => workspace.isFile(file)) ?? (workspace.isFolder(name) ? name : undefined);
}

/** The file that the command runs, or for a site the module that its page loads. */
function entryOf({ workspace, answers }: StackScope, member: Package, isSite: boolean): string[] {
  if (!isSite) return entrySources(workspace, member, answers.command ?? '').slice(0, 1);
  const page = workspace.readBytes(path.posix.join(member.folder, 'index.html'))?.toString() ?? '';
  const module = /<script\b[^>]*\ssrc=['"]\.?\/?(src\/[^'"]+)/.exec(page)?.[1];
  return module ? [path.posix.join(member.folder, module)] : [];
}

interface Import {
  readonly file: string;
  readonly written: string;
  /** Whether it is a relative path that leads nowhere. */
  readonly isMissing: boolean;
}

/** Follows the relative imports from the entry. */
function importsFrom(scope: StackScope, member: Package, isSite: boolean): Import[] {
  const { workspace } = scope;
  const files = new Set(entryOf(scope, member, isSite));
  const imports: Import[] = [];
  for (const file of files) {
    for (const written of importsIn(workspace, file)) {
      const name = path.posix.join(path.posix.dirname(file), written);
      const isOwn = /^\.\.?\//.test(written) && !madeByBuild.test(name) && isInside(name);
      const found = isOwn ? resolved(workspace, name) : undefined;
      imports.push({ file, written, isMissing: isOwn && !found });
      if (found && codeEndings.includes(path.posix.extname(found)) && workspace.isFile(found)) files.add(found);
    }
  }
  return imports;
}

export function packageNameIn(specifier: string): string {
  return /^(@[^/]+\/)?[^/]*/.exec(specifier)?.[0] ?? specifier;
}

export function packagesImported(scope: StackScope, member: Package): { file: string; name: string }[] {
  return importsFrom(scope, member, false).map(({ file, written }) => ({ file, name: packageNameIn(written) }));
}

/** Names the first file that was never committed, or that is spelled as only macOS forgives. */
export function warnOfMissingImport(scope: StackScope, member: Package, isSite: boolean): void {
  const { file, written = '' } = importsFrom(scope, member, isSite).find(({ isMissing }) => isMissing) ?? {};
  if (file)
    scope.warn(`${file} imports ${quoted(written)}, which is not in the project; add it, unless the build makes it`);
}
