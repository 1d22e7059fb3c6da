// SQLx's macros check each query while compiling: against a database, or against what was saved from one.
import type { Source } from '../../project/source-files.ts';
import type { StackScope } from '../../stack.ts';

export function sqlxEnv(
  { workspace, answers, warn }: StackScope,
  folder: string,
  sources: readonly Source[],
): Record<string, string> {
  const saved = ['.sqlx', 'sqlx-data.json'].flatMap((name) => [name, `${folder}/${name}`]);
  if (saved.some((file) => workspace.exists(file))) return { SQLX_OFFLINE: 'true' };
  const user = sources.find(({ text }) => /\bquery(_file)?(_as|_scalar)?(_unchecked)?!/.test(text));
  if (user && !answers.buildVariables.some(({ name }) => name === 'DATABASE_URL')) {
    warn(
      `the image will not build: the queries in ${user.file} need a database; run cargo sqlx prepare, then this again`,
    );
  }
  return {};
}
