// What the program imports as it starts.
import { isBuiltin } from 'node:module';
import path from 'node:path';
import type { Workspace } from '../../../core/files/workspace.ts';
import { quoted } from '../../../text/phrases.ts';
import { filesBelow, isInside } from '../../project/folders.ts';
import { type Source, skim } from '../../project/source-files.ts';
import type { StackScope } from '../../stack.ts';
import { checkedFiles } from './compiled.ts';
import { lockfileOf } from './lockfiles.ts';
import { toolOf } from './managers.ts';
import { configOf, type Package, uses, withoutCommentLines } from './project.ts';
import { entrySources } from './sources.ts';

const importForms = [
  /^[ \t]*import +/,
  /^[ \t]*(?:import|export) (?!type )[^;'"=]*\bfrom +/,
  /=> *import\(/,
  // An indented one may well be optional.
  /^(?:const|let|var) [^;'"=]*= *require\(/,
];
/** pino loads it by name. Most programs ask for that only in development. */
const logTransport = /\btarget: *(?=['"]pino-)/;
const knowsMode = /NODE_ENV|\b(is)?(dev|prod)(elopment|uction)?\b/i;
/** Vue's compiler makes an import of it. */
const vueImage = /<img\b[^>]*\ssrc=/;
const notCode = /^[ \t]*\/\*[\s\S]*?\*\/|<!--[\s\S]*?-->|`[^`]*`/gm;
const madeByBuild = /generated|prisma|(^|\/)(gen|dist|build|out|node_modules|[.+$]\w[^/]*)(\/|$)|\.gen\b/;
const codeEndings = ['.js', '.ts', '.jsx', '.tsx', '.mjs', '.cjs', '.mts', '.cts', '.vue', '.svelte'];
const endings = ['', ...codeEndings, '.json', '.node', '.d.ts', ...codeEndings.map((ending) => `/index${ending}`)];

/** TypeScript drops an import of types alone: here, of names with capitals that the code never uses as a value. */
function importsTypes(statement: string, code: string): boolean {
  const names = /import +\{([^}]+)\} from +['"][^.]/.exec(statement)?.[1]?.split(',');
  const isValue = (name: string): boolean =>
    !/^[A-Z]\w*[a-z]\w*$/.test(name) ||
    new RegExp(String.raw`\b(new|instanceof|class \w+ extends) ${name}\b|\b${name}[(.]`).test(code);
  return names?.every((name) => /^\s*(type |$)/.test(name) || !isValue(name.trim())) ?? false;
}

function importsIn(workspace: Workspace, file: string, withTypes: boolean): string[] {
  const code = withoutCommentLines(skim(workspace, file).replace(notCode, ''));
  const forms = [
    ...importForms,
    ...(file.endsWith('.vue') ? [vueImage] : []),
    ...(knowsMode.test(code) ? [] : [logTransport]),
  ].map(({ source }) => source);
  const pattern = new RegExp(String.raw`(?:${forms.join('|')})['"]([^'"?#%\n]+)['"]`, 'gm');
  const isTyped = /\.[cm]?tsx?$/.test(file);
  return [...code.matchAll(pattern)].flatMap(([whole, written = '']) =>
    isTyped && !withTypes && importsTypes(whole, code) ? [] : written,
  );
}

function resolved(workspace: Workspace, name: string): string | undefined {
  // TypeScript imports a source by the name of its output.
  const source = name.replace(/\.([cm]?)jsx?$/, '.$1ts');
  const files = [...endings.map((ending) => name + ending), source, `${source}x`, source.replace(/\.ts$/, '.d.ts')];
  return files.find((file) => workspace.isFile(file)) ?? (workspace.isFolder(name) ? name : undefined);
}

function nextRoutes(workspace: Workspace, { folder }: Package): string[] {
  const below = (name: string, files: RegExp): string[] =>
    ['.', 'src'].flatMap((root) =>
      filesBelow(workspace, path.posix.join(folder, root, name), files, (inner) => !inner.includes('/_')),
    );
  return [...below('app', /^(page|layout|route)\.[jt]sx?$/), ...below('pages', /^[^.]+\.[jt]sx?$/)];
}

/** The file that the command runs, the module that a site's page loads, or Next.js's routes. */
function entryOf({ workspace, answers }: StackScope, member: Package, isSite: boolean): string[] {
  if (uses(member, 'next')) return nextRoutes(workspace, member);
  if (!isSite) return entrySources(workspace, member, answers.command ?? '').slice(0, 1);
  const page = skim(workspace, path.posix.join(member.folder, 'index.html'));
  const module = /<script\b[^>]*\ssrc=['"]\.?\/?(src\/[^'"]+)/.exec(page)?.[1];
  return module ? [path.posix.join(member.folder, module)] : [];
}

interface Import {
  readonly file: string;
  readonly written: string;
  /** Whether it is a path in the project that leads nowhere. */
  readonly isMissing: boolean;
}

/** Where `@/` and `~/` usually lead. */
function aliased(workspace: Workspace, { folder }: Package, written: string): string | undefined {
  const roots = /^[@~]\//.test(written) ? ['src', '.'] : [];
  return roots.map((root) => resolved(workspace, path.posix.join(folder, root, written.slice(2)))).find(Boolean);
}

/** Follows the imports of the project's own files from `entries`, and from the files whose types are `checked`. */
function importsFrom(
  { workspace }: StackScope,
  member: Package,
  entries: readonly string[],
  checked: readonly string[] = [],
): Import[] {
  const files = new Set([...entries, ...checked]);
  const imports: Import[] = [];
  const settings = ['tsconfig', 'jsconfig'].map((stem) => workspace.readText(`${member.folder}/${stem}.json`)).join();
  const hasUsualAlias =
    /"@\/\*": *\["\.\/(src\/)?\*"\]/.test(settings) && !/"@\/\w|"baseUrl": *"(?!\.\/?")/.test(settings);
  for (const file of files) {
    for (const written of importsIn(workspace, file, checked.includes(file))) {
      const name = path.posix.join(path.posix.dirname(file), written);
      const isOwn = /^\.\.?\//.test(written) && !madeByBuild.test(name) && isInside(name);
      const found = isOwn ? resolved(workspace, name) : aliased(workspace, member, written);
      const isAliased = hasUsualAlias && written.startsWith('@/') && !madeByBuild.test(written);
      imports.push({ file, written, isMissing: (isOwn || isAliased) && !found });
      if (found && codeEndings.includes(path.posix.extname(found)) && workspace.isFile(found)) files.add(found);
    }
  }
  return imports;
}

/** The entry, and each of the project's files that it leads to and that imports something. */
export function codeOf(scope: StackScope, member: Package): Source[] {
  const entries = entryOf(scope, member, false);
  const files = [...entries, ...importsFrom(scope, member, entries).map(({ file }) => file)];
  const textOf = (file: string): string => withoutCommentLines(skim(scope.workspace, file));
  return [...new Set(files)].map((file) => ({ file, text: textOf(file) }));
}

export function packageNameIn(specifier: string): string {
  return /^(@[^/]+\/)?[^/]*/.exec(specifier)?.[0] ?? specifier;
}

export function packagesImported(scope: StackScope, member: Package): { file: string; name: string }[] {
  // A build has taken the style sheets in.
  const code = importsFrom(scope, member, entryOf(scope, member, false)).filter(
    ({ written }) => !/\.(s?css|less)$/.test(written),
  );
  return code.map(({ file, written }) => ({ file, name: packageNameIn(written) }));
}

/** Only a lockfile shows all that is installed. A name that the settings have may be an alias. */
function absenceTest(scope: StackScope, member: Package): (written: string) => boolean {
  const { workspace } = scope;
  const lockfile = lockfileOf(workspace, toolOf(scope));
  const lock = lockfile && workspace.readBytes(lockfile)?.toString();
  // The binary one has nothing between the names.
  const isLocked = (name: string): boolean =>
    (lockfile === 'bun.lockb' ? [''] : ['@', '"', "'", ':', '/']).some((end) => lock?.includes(name + end));
  const settings = [
    JSON.stringify(member.manifest),
    ...[member.folder, '.'].flatMap((folder) =>
      workspace
        .list(folder)
        .flatMap(({ name }) => (/^[jt]sconfig.*\.json$/.test(name) ? workspace.readText(`${folder}/${name}`) : [])),
    ),
    ...['vite', 'next', 'webpack', 'babel'].map((tool) => configOf(workspace, member, `${tool}.config`)),
  ].join();
  return (written) => {
    const name = packageNameIn(written);
    if (!lock || !/^@?[a-z][\w./-]*$/.test(name) || isBuiltin(name) || /^(bun|(server|client)-only)$/.test(name))
      return false;
    const first = name.replace(/^@|\/.*/g, '');
    const isOwn = ['.', 'src'].some((root) => resolved(workspace, path.posix.join(member.folder, root, first)));
    return !isOwn && !isLocked(name) && !settings.includes(name) && !settings.includes(`@${first}/*`);
  };
}

/** A file may never have been committed, or be spelled as only macOS forgives. */
export async function warnOfMissingImports(scope: StackScope, member: Package, isSite: boolean): Promise<void> {
  const checked = await checkedFiles(scope.workspace, member);
  const imports = importsFrom(scope, member, entryOf(scope, member, isSite), checked);
  const isAbsent = absenceTest(scope, member);
  const tell = (found: Import | undefined, fault: string): void =>
    found && scope.warn(`${found.file} imports ${quoted(found.written)}, which ${fault}`);
  tell(
    imports.find(({ isMissing }) => isMissing),
    'is not in the project; add it, unless the build makes it',
  );
  tell(
    imports.find(({ written }) => isAbsent(written)),
    'is not in the lockfile; add it to the dependencies',
  );
}
