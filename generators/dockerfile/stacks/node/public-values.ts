// The values that a front end's build writes into its pages. No .env file reaches the build, so they become arguments.
import path from 'node:path';
import { parseEnv } from 'node:util';
import type { Workspace } from '../../../core/files/workspace.ts';
import { listing } from '../../../text/phrases.ts';
import { filesBelow } from '../../project/folders.ts';
import type { StackScope } from '../../stack.ts';
import { valuesOf } from '../../variables.ts';
import { type Package, scriptOf, uses } from './project.ts';

const publicName = /^(VITE|NEXT_PUBLIC|NUXT_PUBLIC|PUBLIC|REACT_APP|VUE_APP)_\w+$/;
/** BuildKit's linter takes these for secrets, and they may be. */
const sensitive = /(^|_)(API_?KEY|AUTH|CREDENTIALS?|KEY|PASSWORD|PASSWD|SECRET|TOKEN)(_|$)/i;

/** SvelteKit's build fails without the variables that these imports name. */
function staticNames(workspace: Workspace, member: Package, kind: 'public' | 'private'): string[] {
  if (!uses(member, '@sveltejs/kit')) return [];
  const lists = new RegExp(String.raw`(?<=^\s*import *\{)[^}]*(?=\} *from ['"]\$env/static/${kind})`, 'gm');
  const names = filesBelow(workspace, path.posix.join(member.folder, 'src'), /\.([jt]s|svelte)$/)
    .flatMap((file) => workspace.readText(file)?.match(lists) ?? [])
    .flatMap((list) => list.replace(/ as \w+|\/\/.*|\/\*[\s\S]*?\*\//g, '').match(/\w+/g) ?? []);
  return [...new Set(names)];
}

export function publicValues({ workspace, answers, warn }: StackScope, member: Package): Record<string, string> {
  if (!scriptOf(member, 'build')) return {};
  const read = (name: string): string => workspace.readText(path.posix.join(member.folder, name)) ?? '';
  const entriesOf = (name: string): [string, string][] =>
    Object.entries(parseEnv(read(name)) as Record<string, string>).filter(([key]) => publicName.test(key));
  // .env is often one person's own, so its values do not go into a file that is shared.
  const production = entriesOf('.env.production');
  const values = Object.fromEntries(
    production.filter(([name, value]) => !sensitive.test(name) && !/[$\r\n]/.test(value)),
  );
  const placeholders = ['index.html', 'public/index.html'].flatMap(
    (page) => read(page).match(/(?<=%)(VITE|REACT_APP)_\w+(?=%)/g) ?? [],
  );
  const known = { ...values, ...valuesOf(answers.buildVariables) };
  const named = new Set([
    ...[...production, ...['.env', '.env.example', '.env.sample'].flatMap(entriesOf)].map(([name]) => name),
    ...placeholders,
    ...staticNames(workspace, member, 'public'),
  ]);
  const unset = [...named].filter((name) => !Object.hasOwn(known, name));
  if (unset.length > 0) {
    warn(`the build sees no .env file, so it has no value for ${listing(unset)}; give --build-env NAME=VALUE`);
  }
  const secrets = staticNames(workspace, member, 'private').filter((name) => !Object.hasOwn(known, name));
  if (secrets.length > 0) {
    warn(
      `the image will not build: it has no value for ${listing(secrets)}, which must stay out of it; import from $env/dynamic/private, not $env/static/private`,
    );
  }
  return values;
}
