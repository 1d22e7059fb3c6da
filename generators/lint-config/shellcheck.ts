import path from 'node:path';
import { type SettingsFile, withBlock } from './amend.ts';
import type { Context } from './context.ts';

const names = ['.shellcheckrc', 'shellcheckrc'] as const;

function enabledIn(text: string): string[] {
  const directives = text.replace(/#.*/g, '').matchAll(/(?<!\S)enable=(\S+)/g);
  return [...directives].flatMap(([, list = '']) => list.replace(/["']/g, '').split(','));
}

export function shellcheckSettings({ rules, header, render, workspace }: Context): SettingsFile {
  const merge = (text: string): string => {
    const enabled = enabledIn(text);
    const checks = rules.checks.filter(({ name }) => !enabled.includes(name) && !enabled.includes('all'));
    return withBlock(text, render('lint-config/shellcheckrc', { header: '', checks }).trimStart());
  };
  // ShellCheck reads only the nearest file, so a new one would switch off the settings above it.
  const above = workspace.findUp(...names);
  const inherited = above && path.posix.dirname(above) !== '.' ? workspace.readText(above) : undefined;
  const fresh = inherited ? merge(inherited) : render('lint-config/shellcheckrc', { header, checks: rules.checks });
  return { names, fresh, merge };
}
