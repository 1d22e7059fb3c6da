import type { RawAnswers } from '../core/questions/question.ts';
import { commandLine } from './command.ts';

/** Release 0.1.0 shipped all of a Next.js project, and a deployment may rely on any of its paths. */
export function keptOnUpgrade(release: string, dockerfile: string): RawAnswers {
  const words =
    release === '0.1.0' && /^ENTRYPOINT \["tini", "--", "(next", "start[\w=., "-]*)"\]$/m.exec(dockerfile)?.[1];
  return words ? { command: commandLine(words.split('", "')) } : {};
}
