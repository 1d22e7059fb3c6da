import type { Workspace } from '../../../core/files/workspace.ts';
import type { StackScope } from '../../stack.ts';
import type { Framework } from './framework.ts';
import { nextOf } from './next.ts';
import { type Package, uses } from './project.ts';
import { exportedSite, siteOf } from './sites.ts';
import { hostedSvelteKit, svelteKitServer } from './svelte-kit.ts';

const frameworks: readonly Framework[] = [
  {
    dependency: 'nuxt',
    command: 'node .output/server/index.mjs',
    port: 3000,
    built: ['.nuxt', '.output'],
    output: [['.output', '.output']],
  },
  svelteKitServer,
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
  ...['express', 'fastify', 'koa', 'hono', '@hapi/hapi', 'restify', 'polka', 'elysia'].map((dependency) => ({
    dependency,
    port: 3000,
  })),
];

export async function frameworkOf(workspace: Workspace, member: Package): Promise<Framework | undefined> {
  if (uses(member, 'next')) return nextOf(workspace, member);
  const server = frameworks.find(({ dependency }) => uses(member, dependency));
  return exportedSite(workspace, member) ?? hostedSvelteKit(workspace, member) ?? server ?? siteOf(workspace, member);
}

/** The framework, if the container runs its build output and so needs nothing else. */
export function standingAlone({ answers }: StackScope, framework: Framework | undefined): Framework | undefined {
  const isOwn = [framework?.command, framework?.command?.replace(/^node /, 'bun ')].includes(answers.command);
  return framework?.output && isOwn ? framework : undefined;
}
