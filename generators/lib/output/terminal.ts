import { Failure, Interrupted, messageOf } from '../errors.ts';
import type { Prompt, Prompter } from '../questions/ask.ts';
import type { Raw } from '../questions/question.ts';
import type { Change } from './changes.ts';
import { writeErr } from './streams.ts';

/** Turns Ctrl-C and Ctrl-D at a prompt into a quiet exit. */
async function interruptible<T>(asking: () => Promise<T>): Promise<T> {
  try {
    return await asking();
  } catch (error) {
    const closed = error instanceof Error && ['ExitPromptError', 'AbortPromptError'].includes(error.name);
    throw closed ? new Interrupted() : error;
  }
}

/** Inquirer drops an Enter that comes before the search has ended, as it does in pasted text. This presses it again. */
async function keepingEnter<T>({ source, ...prompt }: Prompt, ask: (prompt: Prompt) => Promise<T>): Promise<T> {
  if (!source) return ask(prompt);
  let searching = false;
  const repeat = (text: string, key: { readonly name?: string }): void => {
    if (searching && /^(return|enter)$/.test(key.name ?? ''))
      setImmediate(() => process.stdin.emit('keypress', text, key));
  };
  process.stdin.prependListener('keypress', repeat);
  try {
    return await ask({
      ...prompt,
      source(term) {
        searching = true;
        setImmediate(() => {
          searching = false;
        });
        return source(term);
      },
    });
  } finally {
    process.stdin.off('keypress', repeat);
  }
}

/** Prompts on stderr, so that `--stdout` can be redirected. */
export const terminalPrompter: Prompter = {
  async prompt(prompt) {
    const { createPromptModule } = await import('inquirer');
    const ask = createPromptModule({ output: process.stderr });
    return keepingEnter(prompt, async (asked) => {
      // Inquirer's types tie each `type` to its own options; `Prompt` is their common part.
      const questions = [{ ...asked, name: 'answer' }] as unknown as Parameters<typeof ask>[0];
      return ((await interruptible(() => ask(questions))) as { answer: Raw }).answer;
    });
  },
  say: (message) => writeErr(`${message}\n`),
};

const dialogueKeys = ['y', 'n', 'a', 'd', 'x'];

/** Yeoman's overwrite-or-diff dialogue. It only decides: the changes that it returns were declined. */
export async function declinedOverwrites(conflicts: readonly Change[]): Promise<Change[]> {
  const [{ createEnv }, { Conflicter }] = await Promise.all([
    import('yeoman-environment'),
    import('@yeoman/conflicter'),
  ]);
  const { adapter } = createEnv({ stdout: process.stderr, stderr: process.stderr });
  const conflicter = new Conflicter(adapter, {
    customizeActions: (actions) => actions.filter((action) => 'key' in action && dialogueKeys.includes(action.key)),
  });
  const declined: Change[] = [];
  for (const change of conflicts) {
    const file = { path: change.absolutePath, relativePath: change.file.path, contents: change.bytes };
    try {
      const decided = await interruptible(() =>
        conflicter.checkForCollision(file as Parameters<typeof conflicter.checkForCollision>[0]),
      );
      if (decided.conflicter !== 'force') declined.push(change);
    } catch (error) {
      throw error instanceof Failure ? error : new Failure(`${messageOf(error).toLowerCase()}; nothing was written`);
    }
  }
  return declined;
}
