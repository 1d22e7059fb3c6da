import { commandLine, portMark } from '../../command.ts';
import type { Source } from '../../project/source-files.ts';
import type { StackScope } from '../../stack.ts';
import type { Dependencies } from './dependencies.ts';

export interface Application {
  /** `module:variable` */
  readonly target: string;
  /** Where that module is imported from. */
  readonly folder: string;
  readonly isAsync: boolean;
  readonly isFactory: boolean;
  /** Whether it must start in that folder, too. */
  readonly startsThere?: boolean;
}

interface Server {
  readonly port: number;
  /** What to install if the project does not depend on it. */
  readonly requirement?: string;
  /** Makes a command that names no address listen on every interface. */
  readonly addressVariables?: readonly [host: string, port: string];
  readonly ignoresSigterm?: boolean;
}

const servers: Readonly<Record<string, Server>> = {
  gunicorn: { port: 8000, requirement: 'gunicorn>=23' },
  uvicorn: { port: 8000, requirement: 'uvicorn>=0.30', addressVariables: ['UVICORN_HOST', 'UVICORN_PORT'] },
  hypercorn: { port: 8000, requirement: 'hypercorn>=0.17' },
  daphne: { port: 8000, requirement: 'daphne>=4' },
  granian: { port: 8000, requirement: 'granian>=1', addressVariables: ['GRANIAN_HOST', 'GRANIAN_PORT'] },
  fastapi: { port: 8000 },
  streamlit: { port: 8501 },
  flask: { port: 5000, addressVariables: ['FLASK_RUN_HOST', 'FLASK_RUN_PORT'], ignoresSigterm: true },
  'waitress-serve': { port: 8080, ignoresSigterm: true },
};

/** The server that a command line ends by starting. */
export function serverIn(command: string): (Server & { readonly name: string }) | undefined {
  const last = command.split(/&&|;/).at(-1) ?? '';
  const name = /^\s*(?:\w+=\S* +)*(?:exec +|newrelic-admin run-program +|python3? -m +)?([\w-]+)/.exec(last)?.[1] ?? '';
  const server = Object.hasOwn(servers, name) ? servers[name] : undefined;
  return server && (name !== 'flask' || / run\b/.test(last)) ? { ...server, name } : undefined;
}

/** With the server that the project depends on; else uvicorn for ASGI and gunicorn for WSGI. */
export function serveCommand(application: Application, dependencies: Dependencies): string {
  const { target, folder, isAsync, isFactory, startsThere } = application;
  const address = `0.0.0.0:${portMark}`;
  const called = isFactory ? `${target}()` : target;
  const hostAndPort = ['--host', '0.0.0.0', '--port', portMark];
  const factory = isFactory ? ['--factory'] : [];
  const commands: Record<string, string[]> = isAsync
    ? {
        uvicorn: ['uvicorn', ...hostAndPort, ...factory, target],
        hypercorn: ['hypercorn', '--bind', address, called],
        granian: ['granian', '--interface', 'asgi', ...hostAndPort, ...factory, target],
        ...(!isFactory && { daphne: ['daphne', '--bind', '0.0.0.0', '--port', portMark, target] }),
      }
    : {
        gunicorn: ['gunicorn', '--bind', address, called],
        waitress: ['waitress-serve', '--listen', address, ...(isFactory ? ['--call'] : []), target],
        granian: ['granian', '--interface', 'wsgi', ...hostAndPort, ...factory, target],
      };
  const choices = Object.entries(commands);
  const [, words = []] = choices.find(([name]) => dependencies.has(name)) ?? choices[0] ?? [];
  if (folder === '.') return commandLine(words);
  return startsThere
    ? `${commandLine(['cd', folder])} && ${commandLine(words)}`
    : commandLine(words, { PYTHONPATH: folder });
}

/** A server imports the module, so its `__main__` block does not run. */
export function warnOfSkippedSetUp({ warn }: StackScope, [entry]: readonly Source[], server: string): void {
  const block = /^if __name__ *==.*\n((?:(?:[ \t].*)?(?:\n|$))*)/m.exec(entry?.text ?? '')?.[1] ?? '';
  const call = /\b(create_all|create_tables?|init_(?:db|database))\(/.exec(block)?.[1];
  if (!entry || !call) return;
  warn(`${entry.file} calls ${call} in its __main__ block, which ${server} does not run; move that call out of it`);
}
