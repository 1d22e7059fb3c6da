import path from 'node:path';
import type { Workspace } from '../../../core/files/workspace.ts';
import { quote } from '../../quote.ts';
import type { Framework } from './framework.ts';
import { allDependenciesOf, type Package, uses } from './project.ts';

export const svelteKitServer: Framework = {
  dependency: '@sveltejs/adapter-node',
  command: 'node build',
  port: 3000,
  built: ['.svelte-kit', 'build'],
};

/** Their code runs on Node too. Cloudflare's has bindings that only its own platform gives. */
const forHosts = /@sveltejs\/adapter-(auto|netlify|vercel)(?=['"])/;
const adapterMajors: Readonly<Record<string, number>> = { 1: 1, 2: 5, 3: 6 };

/** A project that is set up for a hosting service, as the scaffold is, builds with the adapter for Node in its place. */
export function hostedSvelteKit(workspace: Workspace, member: Package): Framework | undefined {
  const { dependency } = svelteKitServer;
  const major = adapterMajors[/\d+/.exec(String(allDependenciesOf(member)['@sveltejs/kit']))?.[0] ?? ''];
  if (!major || uses(member, dependency)) return undefined;
  for (const name of ['svelte.config.js', 'svelte.config.ts', 'vite.config.js', 'vite.config.ts']) {
    const file = path.posix.join(member.folder, name);
    const own = forHosts.exec(
      workspace
        .readText(file)
        ?.match(/^import .*/gm)
        ?.join() ?? '',
    )?.[0];
    if (!own) continue;
    return {
      ...svelteKitServer,
      dependency: own,
      substitute: {
        spec: `${dependency}@${major}`,
        edit: `sed --in-place 's|${own}|${dependency}|' ${quote.word(file)}`,
      },
    };
  }
  return undefined;
}
