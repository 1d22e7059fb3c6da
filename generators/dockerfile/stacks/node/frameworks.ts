import path from 'node:path';
import type { Workspace } from '../../../lib/files/workspace.ts';
import { type Package, uses } from './project.ts';

export interface Framework {
  /** The dependency that shows it. */
  readonly dependency: string;
  /** What runs its build output, from the package's folder. */
  readonly command?: string;
  readonly port: number;
  /** The variable that sets the address to listen on, where that is not every interface already. */
  readonly hostVariable?: string;
  /** Folders that the build makes, which hold all that it needs, each with its place in the image. */
  readonly output?: readonly (readonly [from: string, to: string])[];
  /** The folders that a local build makes. Default: `dist`. */
  readonly built?: readonly string[];
  /** What the build leaves that only another build would use. */
  readonly cache?: string;
}

const frameworks: readonly Framework[] = [
  { dependency: 'next', command: 'next start', port: 3000, built: ['.next'], cache: '.next/cache' },
  {
    dependency: 'nuxt',
    command: 'node .output/server/index.mjs',
    port: 3000,
    built: ['.nuxt', '.output'],
    output: [['.output', '.output']],
  },
  { dependency: '@sveltejs/adapter-node', command: 'node build', port: 3000, built: ['.svelte-kit', 'build'] },
  { dependency: '@astrojs/node', command: 'node dist/server/entry.mjs', port: 4321, hostVariable: 'HOST' },
  {
    dependency: '@react-router/serve',
    command: 'react-router-serve build/server/index.js',
    port: 3000,
    built: ['build'],
  },
  { dependency: '@remix-run/serve', command: 'remix-serve build/server/index.js', port: 3000, built: ['build'] },
  {
    dependency: '@adonisjs/core',
    command: 'node build/bin/server.js',
    port: 3333,
    built: ['build'],
    hostVariable: 'HOST',
  },
  { dependency: '@strapi/strapi', command: 'strapi start', port: 1337, hostVariable: 'HOST' },
  { dependency: '@nestjs/core', command: 'node dist/main', port: 3000 },
  { dependency: 'fastify-cli', port: 3000, hostVariable: 'FASTIFY_ADDRESS' },
  ...['express', 'fastify', 'koa', 'hono', '@hapi/hapi', 'restify', 'polka'].map((dependency) => ({
    dependency,
    port: 3000,
  })),
];

function standaloneNext(workspace: Workspace, folder: string): Framework | undefined {
  const settings = ['js', 'mjs', 'ts', 'mts'].map((ending) => workspace.readText(`${folder}/next.config.${ending}`));
  if (!/^[^/\n]*\boutput: *['"]standalone['"]/m.test(settings.join('\n'))) return undefined;
  // In a workspace, the standalone folder has the shape of the whole workspace.
  const root = path.posix.relative(`/${folder}`, '/') || '.';
  const files = workspace.isFolder(`${folder}/public`) ? ['.next/static', 'public'] : ['.next/static'];
  return {
    dependency: 'next',
    command: 'node server.js',
    port: 3000,
    hostVariable: 'HOSTNAME',
    built: ['.next'],
    output: [['.next/standalone', root], ...files.map((file) => [file, file] as const)],
  };
}

export function frameworkOf(workspace: Workspace, member: Package): Framework | undefined {
  const framework = frameworks.find(({ dependency }) => uses(member, dependency));
  return (framework?.dependency === 'next' && standaloneNext(workspace, member.folder)) || framework;
}
