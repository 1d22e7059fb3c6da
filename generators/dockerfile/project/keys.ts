import { listing } from '../../text/phrases.ts';
import type { StackScope } from '../stack.ts';

/** The files that `.dockerignore` keeps out as keys. */
export const keyFile = /\.(jks|key|keystore|p12|pem|pfx)$/;

/** `keys` are those that the program would hold or read. */
export function warnOfKeys({ warn }: StackScope, keys: readonly string[]): void {
  if (keys.length === 0) return;
  const shown = listing(keys.slice(0, 3), 'and');
  warn(`.dockerignore keeps keys out of the build, so the program will lack ${shown}; add !PATH there to let one in`);
}
