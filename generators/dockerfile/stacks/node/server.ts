// Where a program listens, read from its sources.
import path from 'node:path';
import type { Workspace } from '../../../lib/files/workspace.ts';
import { type Package, uses, withoutCommentLines } from './project.ts';

export interface Listening {
  readonly file: string;
  readonly port: string | undefined;
  /** The variable that it takes its port from. */
  readonly portVariable: string | undefined;
  /** The variable that it takes its address from. */
  readonly hostVariable: string | undefined;
  readonly onLoopback: boolean;
}

const usualStems = ['server', 'index', 'app', 'main', 'bin/www', 'config', 'config/index', 'config/config'];
const endings = ['', '.js', '.ts', '.mjs', '.cjs', '.mts'];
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
];

function sourcesOf(workspace: Workspace, member: Package, command: string): string[] {
  const named = command
    .split(' ')
    .filter((word) => /^[\w.][\w./-]*$/.test(word))
    .flatMap((word) => [
      word.replace(/^(\.\/)?(dist|build|lib|out)\/(src\/)?/, 'src/').replace(/\.[cm]?js$/, ''),
      word,
    ]);
  return [...new Set([...named, ...usualStems.flatMap((stem) => [stem, `src/${stem}`])])].flatMap(
    (stem) =>
      endings.map((ending) => path.posix.join(member.folder, stem + ending)).find((file) => workspace.isFile(file)) ??
      [],
  );
}

function listeningIn(file: string, source: string, member: Package): Listening | undefined {
  const text = withoutCommentLines(source);
  const call = /\.listen\(([^;]{0,200})/.exec(text)?.[1];
  const [port, portVariable] = [portPatterns, portVariables].map((patterns) =>
    patterns.map((pattern) => pattern.exec(text)?.[1]).find(Boolean),
  );
  if (!portVariable && (!port || !/\b(listen|serve|server)\(/.test(text))) return undefined;
  const hostVariable = /env(?:\.|\[['"])(HOST|HOSTNAME|ADDRESS)\b/.exec(text)?.[1];
  const address = call?.split(/=>|function|\n\n/)[0] ?? '';
  const isFastify = uses(member, 'fastify') && address.trimStart().startsWith('{');
  const loopback = /['"](localhost|127\.0\.0\.1)['"]/;
  const named = /\b(?:host|hostname)\b/i.test(address) && /\bhost(?:name)? *= *(\S+)/i.exec(text)?.[1];
  const onLoopback = !hostVariable && (loopback.test(named || address) || (isFastify && !/\bhost\b/.test(address)));
  return { file, port, portVariable, hostVariable, onLoopback };
}

/** Whether the program loads the example settings, as dotenv-safe does. */
export function readsEnvExample(workspace: Workspace, member: Package, command: string): boolean {
  const mentions = (file: string): boolean => /['"/]\.env\.example['"]/.test(workspace.readText(file) ?? '');
  return (
    workspace.isFile(`${member.folder}/.env.example`) &&
    (uses(member, 'dotenv-safe') || sourcesOf(workspace, member, command).some(mentions))
  );
}

export function listeningOf(workspace: Workspace, member: Package, command: string): Listening | undefined {
  return workspace.memo(`node listening ${member.folder} ${command}`, () => {
    const found = sourcesOf(workspace, member, command).flatMap(
      (file) => listeningIn(file, workspace.readText(file) ?? '', member) ?? [],
    );
    return found.find(({ port }) => port) ?? found[0];
  });
}
