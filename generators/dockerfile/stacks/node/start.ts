// What starts a package. Scripts are unwrapped: npm would stand between the program and its signals, and pnpm and
// Yarn are not in the image that ships.
import path from 'node:path';
import { textAt } from '../../../core/files/data.ts';
import type { Workspace } from '../../../core/files/workspace.ts';
import type { Ambiguous, Detection, Found } from '../../../core/questions/question.ts';
import { callsIn, commandLine, commandsIn, type Launch } from '../../command.ts';
import { procfileCommand } from '../../project/procfile.ts';
import { pagesFolder } from '../../project/site-server.ts';
import { compiledFile, nestsSources } from './compiled.ts';
import { developmentToolOf } from './development.ts';
import { frameworkOf } from './frameworks.ts';
import { dependenciesOf, type Package, programsOf, scriptOf, uses } from './project.ts';
import { unwatched, watchedLine } from './watchers.ts';

const callsScript = /^(?:npm|pnpm|yarn|bun|node --run)(?: run(?:-script)?)?(?: -s| --silent)? ([\w:.-]+)( --(?= |$))?/;
const wrapper = /^(cross-env|env|npx|bunx|(pnpm|npm|yarn) exec( --)?|dotenvx?( run)?( -[ef] \S+)* --) /;
const builds = /^(tsc|(npm|pnpm|yarn|bun)( run)? (build|compile|clean)\S*|(next|nest|vite|nuxt) build|rimraf)( |$)/;
const developmentServer =
  /^(vite|astro|nuxt|nuxi|ng|nest|react-scripts|webpack|webpack-dev-server|parcel|vue-cli-service|expo|electron|turbo|lerna|nx)( |$)|^next( dev|$)|^docusaurus start/;
const runsTypeScript = /^(tsx|ts-node|ts-node-dev|ts-node-esm|babel-node)$/;
export const entryFiles = ['server', 'index', 'app', 'main', 'src/server', 'src/index', 'src/app', 'src/main'];

/** The command as production needs it: no watcher, no `.env` file, and compiled code where there is some. */
async function forProduction(workspace: Workspace, member: Package, words: readonly string[]): Promise<string[]> {
  const [program = '', ...rest] = words;
  const tool = developmentToolOf(member, words);
  if (tool && (runsTypeScript.test(program) || runsTypeScript.test(tool))) {
    const source = rest.find((word) => /\.[cm]?ts$/.test(word));
    const output = source && (await compiledFile(workspace, member, source));
    if (output) return ['node', output];
  }
  // pm2 start would put the program in the background, and the container would end.
  if (program === 'pm2') return ['pm2-runtime', ...rest.filter((word) => word !== '--no-daemon')];
  return unwatched(words);
}

/** The commands that a line comes to, or nothing if it only starts a development server. */
async function unwrap(workspace: Workspace, member: Package, line: string, depth = 0): Promise<string[] | undefined> {
  const commands: readonly Launch[] | undefined = await commandsIn(line);
  if (!commands) return [line];
  const lines: string[] = [];
  for (const { env, words } of commands) {
    const text = commandLine(words);
    const prefix = commandLine([], env);
    const [call, name = ''] = callsScript.exec(text) ?? [];
    const script = scriptOf(member, name);
    if (builds.test(text) && scriptOf(member, 'build')) continue;
    if (developmentServer.test(text) || depth > 10) return undefined;
    const watched = await watchedLine(workspace, member, words);
    if (watched || wrapper.test(text) || (call && script)) {
      const before = script && scriptOf(member, `pre${name}`);
      const inner = call && script ? script + text.slice(call.length) : (watched ?? text.replace(wrapper, ''));
      // After a wrapper such as cross-env, assignments are words, and so were quoted as words.
      const assigned = inner.replace(/(?<=^|^(?:\S+ )+)'(\w+=[\w:./-]*)'/g, '$1');
      const whole = [before && `${before} &&`, prefix, assigned].filter(Boolean).join(' ');
      const found = await unwrap(workspace, member, whole, depth + 1);
      if (!found) return undefined;
      lines.push(...found);
    } else {
      lines.push(commandLine(await forProduction(workspace, member, words), env));
    }
  }
  return lines;
}

/** AdonisJS's scripts are written for its build folder, which gets a copy of them. NestJS's may be out of date. */
async function fromProjectFolder(workspace: Workspace, member: Package, command: string): Promise<string> {
  if (/\bcd /.test(command) || !scriptOf(member, 'build')) return command;
  if (await nestsSources(workspace, member)) return command.replace(/\bdist\/main\b/, 'dist/src/main');
  if (!uses(member, '@adonisjs/core')) return command;
  return command.replace(/(?<=\bnode (?:--\S+ )*)(?:\.\/)?((?:bin\/)?server|ace)\b/g, 'build/$1');
}

function entryFileCommand(workspace: Workspace, member: Package): Found | undefined {
  const exists = (file: string): boolean => workspace.isFile(path.posix.join(member.folder, file));
  const main = textAt(member.manifest, 'main')?.replace(/^\//, '');
  const isMain = main && (exists(main) || exists(`${main}.js`) || scriptOf(member, 'build'));
  const file = isMain ? main : entryFiles.flatMap((stem) => [`${stem}.js`, `${stem}.mjs`]).find(exists);
  const source = isMain ? `${member.file}: main` : path.posix.join(member.folder, file ?? '');
  return file ? { value: commandLine(['node', path.posix.normalize(file)]), source } : undefined;
}

function binCommand(member: Package, module: string | undefined): Found | Ambiguous | undefined {
  const programs = new Map(Object.entries(programsOf(member)));
  const command = (file: string): string => commandLine(['node', path.posix.normalize(file)]);
  const files = [...new Set(programs.values())];
  const named = programs.get(module ?? '') ?? programs.get(member.name.replace(/^@.*\//, ''));
  if (!named && files.length > 1) {
    return { candidates: files.map(command), reason: `${member.file} has several programs in bin` };
  }
  const file = named ?? files[0];
  return file ? { value: command(file), source: `${member.file}: bin` } : undefined;
}

/** Whether it looks like something to run rather than a library. */
export async function isApplication(workspace: Workspace, member: Package): Promise<boolean> {
  const script = scriptOf(member, 'start:prod') ?? scriptOf(member, 'start');
  return Boolean((script && !developmentServer.test(script)) || (await frameworkOf(workspace, member))?.command);
}

function servesBuild(member: Package, program: string): boolean {
  if (/^(serve|http-server)$/.test(program)) return !Object.hasOwn(dependenciesOf(member), program);
  return /^(next|docusaurus|react-router-serve|remix-serve)$/.test(program);
}

function isLiveServer(member: Package, program: string): boolean {
  return /^(live-server|lite-server|browser-sync)$/.test(program) && !Object.hasOwn(dependenciesOf(member), program);
}

/** Nx decides where the output goes, in files that are not read here. */
function isBuiltByNx(workspace: Workspace, member: Package): boolean {
  const build = scriptOf(member, 'build');
  return (
    workspace.isFile('nx.json') && (build ? /\bnx\b/.test(build) : !/^node /.test(scriptOf(member, 'start') ?? ''))
  );
}

export async function detectStart(
  workspace: Workspace,
  member: Package,
  module: string | undefined,
): Promise<Detection> {
  if (isBuiltByNx(workspace, member)) {
    return { candidates: [], reason: 'nx.json shows an Nx workspace, and Nx is not supported' };
  }
  const framework = await frameworkOf(workspace, member);
  const own = framework?.command && { value: framework.command, source: `${member.file}: ${framework.dependency}` };
  if (own && framework.output && !framework.site) return own;
  if (module && module !== member.name && Object.hasOwn(programsOf(member), module)) return binCommand(member, module);
  const procfile = member.folder === '.' ? procfileCommand(workspace) : undefined;
  const scripts = ['start:prod', 'start:production', 'start']
    .filter((name) => scriptOf(member, name))
    .map((name) => ({ value: `npm run ${name}`, source: `${member.file}: scripts.${name}` }));
  let obstacle: string | undefined;
  let withTools: Found | undefined;
  for (const { value, source } of [...(procfile ? [procfile] : []), ...scripts]) {
    const lines = await unwrap(workspace, member, value);
    const programs = lines?.map((line) => /^(?:\w+=\S* )*(\S+)/.exec(line)?.[1] ?? '');
    // A scaffold's script stays as it was when the settings turn the build into a static site.
    if (own && framework.site && programs?.some((name) => servesBuild(member, name))) return own;
    const line = lines && (await fromProjectFolder(workspace, member, lines.join(' && ')));
    if (!line || programs?.some((name) => isLiveServer(member, name)))
      obstacle ??= `${source} starts only a development server`;
    else if ((await callsIn(line)).some((words) => developmentToolOf(member, words)))
      withTools ??= { value: line, source };
    else return { value: line, source };
  }
  if (own) return { ...own, value: await fromProjectFolder(workspace, member, own.value) };
  const found = binCommand(member, module) ?? withTools ?? (obstacle ? undefined : entryFileCommand(workspace, member));
  const lack = uses(member, '@sveltejs/kit')
    ? 'SvelteKit builds a server for Node only with @sveltejs/adapter-node'
    : `${member.file} has no start script, bin or main file`;
  const hint =
    pagesFolder(workspace) && !scriptOf(member, 'build') ? ' (for its pages alone, give --language static)' : '';
  return found ?? { candidates: [], reason: (obstacle ?? lack) + hint };
}
