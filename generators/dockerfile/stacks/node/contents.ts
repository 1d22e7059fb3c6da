// What a Node image can start.
import path from 'node:path';
import { dataAt, tableAt } from '../../../core/files/data.ts';
import { readJson } from '../../../core/files/formats.ts';
import type { Workspace } from '../../../core/files/workspace.ts';
import { isAtOrBelow, tidyPath } from '../../project/folders.ts';
import type { Contents } from '../../stack.ts';
import { allDependenciesOf, compilerOutput, dependenciesOf, type Package, scriptOf } from './project.ts';

/** The packages whose programs have another name. */
export const packageOfProgram: Readonly<Record<string, string>> = {
  'babel-node': '@babel/node',
  fastify: 'fastify-cli',
  nest: '@nestjs/cli',
  'pm2-runtime': 'pm2',
  'react-router-serve': '@react-router/serve',
  'remix-serve': '@remix-run/serve',
  sequelize: 'sequelize-cli',
  sirv: 'sirv-cli',
  strapi: '@strapi/strapi',
  tsc: 'typescript',
  tsnd: 'ts-node-dev',
};

/** The programs of the dependencies that ship. Only npm's lockfile names them. */
export async function installedPrograms(
  workspace: Workspace,
  packages: readonly Package[],
  withTools: boolean,
): Promise<string[]> {
  const names = packages.flatMap((member) => Object.keys((withTools ? allDependenciesOf : dependenciesOf)(member)));
  const locked = Object.values(tableAt(await readJson(workspace, 'package-lock.json'), 'packages'));
  return [
    ...names.map((name) => path.posix.basename(name)),
    ...Object.keys(packageOfProgram).filter((program) => names.includes(packageOfProgram[program] ?? '')),
    ...locked.flatMap((entry) => (dataAt(entry, 'dev') && !withTools ? [] : Object.keys(tableAt(entry, 'bin')))),
  ];
}

/** Only of a plain `tsc` is it known where the output goes. Any other build may make any file. */
export async function sourcesOf(workspace: Workspace, member: Package, builds: boolean): Promise<Contents['sources']> {
  const isPlain = scriptOf(member, 'build') === 'tsc' && !scriptOf(member, 'postbuild');
  const output = isPlain ? await compilerOutput(workspace, member) : undefined;
  const makes = (file: string): boolean => !output || isAtOrBelow(tidyPath(`${member.folder}/${file}`), output);
  return { folder: member.folder, makes: (file) => builds && makes(file) };
}

export function nodeProbe(url: string): string[] {
  return ['node', '--eval', 'http.get(process.argv[1], (reply) => process.exit(reply.statusCode < 400 ? 0 : 1))', url];
}
