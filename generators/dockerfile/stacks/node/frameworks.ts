import type { Workspace } from '../../../lib/files/workspace.ts';
import type { StackScope } from '../../stack.ts';
import { nextOf } from './next.ts';
import { type Package, uses } from './project.ts';
import { siteOf } from './sites.ts';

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
  readonly buildEnv?: Readonly<Record<string, string>>;
  /** Assignments for the build command alone. */
  readonly buildPrefix?: string;
  /** The path under which a static site's pages look for its files. */
  readonly basePath?: string | undefined;
  /** What had to be assumed about `output`. */
  readonly warnings?: readonly string[];
  /** The npm package that serves a static site, where it is installed, and its settings. */
  readonly server?: { readonly spec: string; readonly folder: string; readonly env: Readonly<Record<string, string>> };
}

const frameworks: readonly Framework[] = [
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

export async function frameworkOf(workspace: Workspace, member: Package): Promise<Framework | undefined> {
  if (uses(member, 'next')) return nextOf(workspace, member);
  return frameworks.find(({ dependency }) => uses(member, dependency)) ?? siteOf(workspace, member);
}

/** The framework, if the container runs its build output and so needs nothing else. */
export function standingAlone({ answers }: StackScope, framework: Framework | undefined): Framework | undefined {
  return framework?.output && framework.command === answers.command ? framework : undefined;
}
