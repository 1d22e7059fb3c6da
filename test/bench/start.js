// One run of each generator by flags, writing its files into a fresh folder.
import { cpSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { styleguide, styleguideProgram, succeeds } from '../support/commands.js';
import { checkout, copyOfFixture, folderWith, snapshot } from '../support/files.js';
import { peers } from './peers.js';

const each = (flag, values) => values.flatMap((value) => [flag, value]);
const options = [
  'output/o:path=dump.sql',
  'retries:int=3',
  'format:plain|custom=plain',
  'dry-run',
  'tag:string...',
  'level:count',
];
const fields = ['--package', 'org.example', ...each('--field', ['line:String', 'number:int', 'tags:List<String>'])];

export const sixOptions = ['backup', '--license', 'MIT', ...each('--option', options)];

function savedProject() {
  const folder = folderWith();
  succeeds(styleguide(folder, ['script', ...sixOptions, '--save']));
  const files = snapshot(folder);
  return { ...files, 'backup.sh': `${files['backup.sh']}# edited\n` };
}

/** From a copy of the package, whose bytecode is removed before each run. */
function firstRun(args) {
  const copy = folderWith({ 'package.json': '{}' });
  cpSync(path.join(checkout, 'dist'), path.join(copy, 'dist'), { recursive: true });
  for (const name of ['node_modules', 'templates'])
    symlinkSync(path.join(checkout, name), path.join(copy, name), 'junction');
  const cwd = () => {
    for (const cache of ['dist/cache', 'dist/vendor/cache'])
      rmSync(path.join(copy, cache), { recursive: true, force: true });
    return folderWith();
  };
  return [process.execPath, [path.join(copy, 'dist', 'styleguide.cjs'), ...args], { cwd }];
}

export async function measure({ compare }) {
  const ours = (args, cwd = () => folderWith()) => [process.execPath, [styleguideProgram, ...args], { cwd }];
  const licensed = (args, cwd) => ours([...args, '--license', 'MIT'], cwd);
  const saved = savedProject();
  const generators = {
    'script, six options': ours(['script', ...sixOptions]),
    'java-exception': licensed(['java-exception', 'Parse', ...fields]),
    'java-record': licensed(['java-record', 'Line', ...fields]),
    'java-class': licensed(['java-class', 'Line', ...fields]),
    'dockerfile, Maven': licensed(['dockerfile'], () => copyOfFixture('dockerfile/maven-plain')),
    'dockerfile, npm': licensed(['dockerfile'], () => copyOfFixture('dockerfile/node-npm')),
    'app, shell': licensed(['app', '--language', 'shell']),
    'app, Java': licensed(['app', '--language', 'java', '--package', 'org.example']),
    license: licensed(['license']),
    header: licensed(['header'], () => folderWith({ 'a.py': 'print(1)\n' })),
    'lint-config': licensed(['lint-config']),
    'update, with a merge': ours(['update', 'backup.sh', '--option', 'more'], () => folderWith(saved)),
    eject: ours(['eject', 'script']),
  };
  const firstRuns = {
    'script, first run': firstRun(['script', ...sixOptions]),
    'app, Java, first run': firstRun(['app', '--language', 'java', '--package', 'org.example', '--license', 'MIT']),
  };
  const others = { ...firstRuns, ...peers() };
  const times = await compare({ node: [process.execPath, ['-e', '0']], ...generators, ...others }, { rounds: 21 });
  const against = (base, names, target) =>
    names.map((name) => ({ name: `${name} / ${base}`, ratio: times[name].ms / times[base].ms, target }));
  return [
    ...against('hygen', Object.keys(generators), 0.7),
    ...against('hygen', Object.keys(firstRuns)),
    ...against('node', Object.keys(generators), 1.8),
    ...against('node', Object.keys(others)),
  ];
}
