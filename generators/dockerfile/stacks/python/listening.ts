// Where a Python program listens when it starts its own server, as `python app.py` does.
import path from 'node:path';
import type { Workspace } from '../../../core/files/workspace.ts';
import type { Listening } from '../../project/listening.ts';
import type { Source } from '../../project/source-files.ts';
import type { Dependencies } from './dependencies.ts';

/** Frameworks that are of no use without a port, and what the others are built on. */
const webPackages =
  /^(blacksheep|bottle|cherrypy|dash|django|falcon|fastapi|flask|gradio|litestar|nicegui|panel|pyramid|python-fasthtml|quart|reflex|robyn|sanic|starlette|uvicorn|web-py|werkzeug)$/;
const startsServer =
  /\b(?:(?:app|application|server|socketio|uvicorn|ui)\.(?:run|run_server|start|listen)|run_app|serve|launch|HTTPServer|TCPServer)\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)/;
/** It runs Bottle's default application. */
const bottleRun = /(?<![\w.]|def )(?:bottle\.)?run\(/g;
/** Those that listen on localhost unless they are told otherwise. */
const localByDefault = /\b(?:app|application|socketio|uvicorn)\.run(?:_server)?\(|\blaunch\(/;

/** The project's files that a command runs or imports first. */
export function entrySources(workspace: Workspace, folder: string, command: string): Source[] {
  const stems = command.split(' ').map((word) => word.replace(/^'|\.py$|:.*/g, '').replaceAll('.', '/'));
  return stems
    .filter((stem) => /^\w[\w/-]*$/.test(stem))
    .flatMap((stem) => [`${stem}.py`, `${stem}/__main__.py`].flatMap((file) => [file, `src/${file}`]))
    .map((file) => path.posix.join(folder, file))
    .filter((file) => workspace.isFile(file))
    .map((file) => ({ file, text: (workspace.readText(file) ?? '').replace(/^\s*#.*/gm, '') }));
}

export function listeningIn([source]: readonly Source[], dependencies: Dependencies): Listening | undefined {
  if (!source) return undefined;
  const { file } = source;
  const text = /^(from|import) bottle\b/m.test(source.text) ? source.text.replace(bottleRun, 'app.run(') : source.text;
  const [call, args = ''] = startsServer.exec(text) ?? [];
  const isWeb = [...dependencies.keys()].some((name) => webPackages.test(name));
  if (!isWeb && !(call && /^(from|import) (aiohttp|tornado|http\.server|socketserver|websockets)\b/m.test(text)))
    return undefined;
  const [read, fallback] = /(?:environ(?:\.get)?|getenv)[[(]['"]PORT['"](?:, *['"]?(\d{2,5}))?/.exec(text) ?? [];
  const spelled = /(?:port *= *|^|['"], *)(\d{2,5})\b/.exec(args)?.[1] ?? /^\s*port *= *(\d{2,5})\b/im.exec(text)?.[1];
  const namesHost = /\b(host|server_name) *=|\*\*|^\s*['"][\d.:]+['"]/.test(args);
  return {
    file,
    port: fallback ?? (call && spelled),
    portVariable: read && 'PORT',
    onLoopback: /['"](localhost|127\.0\.0\.1)['"]/.test(args) || (localByDefault.test(call ?? '') && !namesHost),
  };
}
