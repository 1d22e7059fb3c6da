// Settles questions without a generator, to test the core by itself.
import { Workspace } from '../../generators/lib/files/workspace.ts';
import { projectQuestions } from '../../generators/lib/questions/project.ts';
import { settle } from '../../generators/lib/questions/settle.ts';
import './commands.js';

/** The project's answers as a run in `folder` would settle them. */
export async function projectAnswers(folder, flags = {}) {
  const sources = [{ origin: 'flag', name: '', answers: flags }];
  return (await settle(projectQuestions, { sources, workspace: new Workspace(folder), warn: () => {} })).answers;
}
