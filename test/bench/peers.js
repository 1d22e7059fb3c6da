// Other scaffolding tools, each set up to write one file from one variable.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { run, succeeds } from '../support/commands.js';
import { folderWith } from '../support/files.js';
import { judgesFolder } from '../support/judges.js';

const home = path.join(judgesFolder, 'peers');
const nodeTool = (name) => path.join(home, 'node_modules', '.bin', name);
const pythonTool = (name) => path.join(home, 'python', 'bin', name);

export function peers() {
  if (!existsSync(nodeTool('plop'))) succeeds(run('npm', ['install', '--prefix', home, 'hygen@6.2.11', 'plop@4.0.5']));
  if (!existsSync(pythonTool('copier'))) {
    succeeds(run('python3', ['-m', 'venv', path.join(home, 'python')]));
    succeeds(run(pythonTool('pip'), ['install', 'copier==9.19.1', 'cookiecutter==2.7.1']));
  }
  const hygen = { '_templates/script/new/a.ejs.t': '---\nto: <%= name %>.sh\n---\necho <%= name %>\n' };
  const plopfile = `export default (plop) => plop.setGenerator('script', {
    prompts: [{ type: 'input', name: 'name' }],
    actions: [{ type: 'add', path: '{{name}}.sh', template: 'echo {{name}}' }],
  });`;
  const copier = folderWith({ 'copier.yml': 'name: a\n', '{{name}}.sh.jinja': 'echo {{name}}\n' });
  const cookiecutter = folderWith({ 'cookiecutter.json': '{"name": "a"}', '{{cookiecutter.name}}/a.sh': 'echo\n' });
  const fresh = (files) => ({ cwd: () => folderWith(files), env: { HOME: folderWith() } });
  return {
    hygen: [process.execPath, [nodeTool('hygen'), 'script', 'new', '--name', 'a'], fresh(hygen)],
    plop: [process.execPath, [nodeTool('plop'), 'script', 'a'], fresh({ 'plopfile.mjs': plopfile })],
    Copier: [pythonTool('copier'), ['copy', '--defaults', copier, '.'], fresh()],
    Cookiecutter: [pythonTool('cookiecutter'), ['--no-input', cookiecutter], fresh()],
  };
}
