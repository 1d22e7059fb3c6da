import path from 'node:path';
import { type SettingsFile, withBlock } from './amend.ts';
import type { Context } from './context.ts';

const names = ['.shellcheckrc', 'shellcheckrc'] as const;

const rules: Readonly<Record<string, string>> = {
  'avoid-nullary-conditions': 'Test a string with -n or -z.',
  'quote-safe-variables': 'Quote every variable.',
  'require-double-brackets': 'In bash, test with [[ ]].',
  'require-variable-braces': 'Put braces around the name of a variable.',
};

function enabledIn(text: string): string[] {
  const directives = text.replace(/#.*/g, '').matchAll(/(?<!\S)enable=(\S+)/g);
  return [...directives].flatMap(([, list = '']) => list.replace(/["']/g, '').split(','));
}

export function shellcheckSettings({ guide, header, render, workspace }: Context): SettingsFile {
  const wanted = guide.shellcheckChecks.map((name) => ({ name, rule: rules[name] }));
  const merge = (text: string): string => {
    const enabled = enabledIn(text);
    const checks = wanted.filter(({ name }) => !enabled.includes(name) && !enabled.includes('all'));
    return withBlock(text, render('lint-config/shellcheckrc', { header: '', checks }).trimStart());
  };
  // ShellCheck reads only the nearest file, so a new one would switch off the settings above it.
  const above = workspace.findUp(...names);
  const inherited = above && path.posix.dirname(above) !== '.' ? workspace.readText(above) : undefined;
  const fresh = inherited ? merge(inherited) : render('lint-config/shellcheckrc', { header, checks: wanted });
  return { names, fresh, merge };
}
