// Where a Node program listens, from its sources or else from its framework.
import type { Detection } from '../../../core/questions/question.ts';
import { healthRouteIn } from '../../project/health.ts';
import { type Listening, listeningEnv } from '../../project/listening.ts';
import type { Source } from '../../project/source-files.ts';
import type { StackScope } from '../../stack.ts';
import type { Framework } from './framework.ts';
import { frameworkOf, standingAlone } from './frameworks.ts';
import { type Package, shippedPackage, uses, withoutCommentLines } from './project.ts';
import { entrySources } from './sources.ts';

interface NodeListening extends Listening {
  /** The environment variable from which it takes its address. */
  readonly hostVariable: string | undefined;
}

/** Other names that end in PORT, such as DB_PORT, are those of what it connects to. */
const portName = '(?:(?:API|APP|HTTP|NODE|SERVER|WEB)_)?PORT';
const orElse = ' *(?:\\|\\||\\?\\?) *';
const portVariables = [
  /env(?:\.|\[['"])(PORT)\b/,
  new RegExp(`env(?:\\.|\\[['"])(${portName})\\b`),
  /\b(PORT)(?::|\b[^\n]*\} = process\.env)/,
];
const portPatterns = [
  new RegExp(`\\b${portName}\\b['"\\])]*(?:, ?10\\))?(?:${orElse}[\\w.]+)*?${orElse}['"]?(\\d{2,5})\\b`),
  /\bPORT\b[^\n]*\bdefault\((\d{2,5})\)/,
  /\.listen\(\s*(\d{2,5})\b/,
  /\b(?:const|let|var) +\{? *port(?:: *number)? *= *(\d{2,5})\b/i,
  /\b(?:listen|serve|server)\(\s*\{[^}]*\bport: *(\d{2,5})\b/,
  /^export default \{(?=[^}]*\bfetch\b)[^}]*\bport: *(\d{2,5})\b/m,
];

/** Bun serves a default export that has a `fetch`. */
const listens = /\b(listen|serve|server)\(|^export default \{[^}]*\bfetch\b/m;

/** Fastify, given options that name no host, listens on localhost. */
function bindsLoopback(text: string, member: Package): boolean {
  const call = /\.listen\(([^;]{0,200})/.exec(text)?.[1] ?? '';
  const [address = ''] = call.split(/=>|function|\n\n/);
  const assigned = /\b(?:host|hostname)\b/i.test(address) && /\bhost(?:name)? *= *(\S+)/i.exec(text)?.[1];
  if (/['"](localhost|127\.0\.0\.1)['"]/.test(assigned || address)) return true;
  if (text.includes('new FastifyAdapter(')) return call !== '' && !/,|\bhost\b/.test(address);
  return uses(member, 'fastify') && address.trimStart().startsWith('{') && !/\bhost\b/.test(address);
}

function spelledIn(file: string, source: string, member: Package): NodeListening | undefined {
  const text = withoutCommentLines(source);
  const firstOf = (patterns: readonly RegExp[]) => patterns.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
  const port = firstOf(portPatterns);
  const portVariable = firstOf(portVariables);
  const isFastifyOnLoopback = uses(member, 'fastify') && bindsLoopback(text, member);
  if (!portVariable && !isFastifyOnLoopback && (!port || !listens.test(text))) return undefined;
  const hostVariable = /env(?:\.|\[['"])(HOST|HOSTNAME|ADDRESS)\b/.exec(text)?.[1];
  return { file, port, portVariable, hostVariable, onLoopback: !hostVariable && bindsLoopback(text, member) };
}

/** What the project's own code says about its address, where that code is what listens. */
function listeningOf(scope: StackScope, target: Package, framework: Framework | undefined): NodeListening | undefined {
  if (standingAlone(scope, framework)) return undefined;
  const { workspace, answers } = scope;
  const { command = '' } = answers;
  return workspace.memo(`node listening ${target.folder} ${command}`, () => {
    const found = entrySources(workspace, target, command).flatMap(
      (file) => spelledIn(file, workspace.readText(file) ?? '', target) ?? [],
    );
    return found.find(({ port }) => port) ?? found.find(({ portVariable }) => portVariable) ?? found[0];
  });
}

export async function detectPort(scope: StackScope): Promise<Detection> {
  const target = await shippedPackage(scope);
  const framework = await frameworkOf(scope.workspace, target);
  const listening = listeningOf(scope, target, framework);
  if (listening?.port) return { value: listening.port, source: listening.file };
  if (framework) return { value: String(framework.port), source: `${target.file}: ${framework.dependency}` };
  const bun = sourcesIn(scope, target).find(({ text }) =>
    /\bBun\.serve\(|\bserve\b.* from ['"]bun['"]|^export default \{[^}]*\bfetch\b/m.test(text),
  );
  if (bun && scope.answers.language === 'bun') return { value: '3000', source: `${bun.file}: Bun's usual port` };
  return listening && { value: '3000', source: `${listening.file}: ${listening.portVariable}` };
}

function sourcesIn({ workspace, answers }: StackScope, target: Package): Source[] {
  const files = entrySources(workspace, target, answers.command ?? '');
  return files.map((file) => ({ file, text: withoutCommentLines(workspace.readText(file) ?? '') }));
}

export function serverFile(scope: StackScope, target: Package): string | undefined {
  return sourcesIn(scope, target).find(({ text }) => /\.listen\(|\bcreateServer\(/.test(text))?.file;
}

export async function detectHealthcheck(scope: StackScope): Promise<Detection> {
  const target = await shippedPackage(scope);
  const isOwnCode = !standingAlone(scope, await frameworkOf(scope.workspace, target));
  return isOwnCode ? healthRouteIn(sourcesIn(scope, target)) : undefined;
}

export function serverEnv(
  scope: StackScope,
  target: Package,
  framework: Framework | undefined,
): Record<string, string> {
  if (!scope.answers.port) return {};
  const listening = listeningOf(scope, target, framework);
  const host = listening?.hostVariable ?? framework?.hostVariable;
  return { ...(host && { [host]: '0.0.0.0' }), ...listeningEnv(scope, listening) };
}
