import path from 'node:path';
import { run, succeeds } from '../support/commands.js';
import { writeFiles } from '../support/files.js';
import { judgesFolder } from '../support/judges.js';
import { plan } from '../support/plan.js';

/** Plans the settings for a folder and writes them there. */
export async function configure(folder, answers = {}) {
  const planned = await plan('lint-config', answers, folder);
  const contents = planned.files.map((file) => [file.path, Buffer.from(file.text, file.encoding)]);
  writeFiles(folder, Object.fromEntries(contents));
  return planned;
}

/** Makes the folder a repository and runs its hooks on every file. The first run fetches the tools from PyPI. */
export function preCommit(cwd, env = {}) {
  succeeds(run('git', ['init', '--quiet'], { cwd }));
  succeeds(run('git', ['add', '--all'], { cwd }));
  const home = path.join(judgesFolder, 'pre-commit');
  return run('pre-commit', ['run', '--all-files', '--color=never'], { cwd, env: { PRE_COMMIT_HOME: home, ...env } });
}
