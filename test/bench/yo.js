// The installed package through yo, against a generator that does nothing.
import path from 'node:path';
import { folderWith, writeFiles } from '../support/files.js';
import { installation, installed, openToAll, yoEnvironment, yoProgram } from '../support/installed.js';
import { sixOptions } from './start.js';

const idleGenerator = `import Generator from 'yeoman-generator';
export default class extends Generator {
  constructor(args, options) { super(args, { ...options, localConfigOnly: true }, { customInstallTask: true }); }
  nothing() {}
}`;

export async function measure({ compare }) {
  await installed();
  writeFiles(path.join(installation, 'node_modules', 'generator-idle'), {
    'package.json': '{"name": "generator-idle", "type": "module", "keywords": ["yeoman-generator"]}',
    'generators/app/index.js': idleGenerator,
  });
  const options = { cwd: () => openToAll(folderWith()), env: yoEnvironment() };
  const yo = (...args) => [process.execPath, [yoProgram, ...args], options];
  const { ours, idle } = await compare(
    { ours: yo('styleguide:script', ...sixOptions), idle: yo('idle') },
    { rounds: 21 },
  );
  return [{ name: 'yo styleguide:script / a generator that does nothing', ratio: ours.ms / idle.ms, target: 1.05 }];
}
