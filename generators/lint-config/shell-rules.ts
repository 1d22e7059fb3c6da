/** A rule that neither ShellCheck nor shfmt knows. `pattern` is a Python regular expression over one line's bytes. */
export interface Ban {
  readonly id: string;
  readonly rule: string;
  readonly pattern: string;
}

/** One of ShellCheck's optional checks. */
interface Check {
  readonly name: string;
  readonly rule: string;
}

export interface ShellRules {
  readonly indent: number;
  readonly columns: number;
  readonly checks: readonly Check[];
  readonly bans: readonly Ban[];
}

const doubleBrackets: Check = { name: 'require-double-brackets', rule: 'In bash, test with [[ ]].' };
const explicitTests: Check = { name: 'avoid-nullary-conditions', rule: 'Test a string with -n or -z.' };
const braces: Check = { name: 'require-variable-braces', rule: 'Write ${name}, with braces.' };

function commandBan(id: string, rule: string, command: string): Ban {
  return { id, rule, pattern: String.raw`^(?!\s*#)(.*([;&|({]|\bthen|\bdo|\belse))?\s*${command}` };
}

const noEcho = commandBan('shell-echo', 'use printf, not echo', String.raw`\becho(\s|$)`);
const noEchoOptions = commandBan('shell-echo', 'use printf, not echo -n or -e', String.raw`\becho\s+-[neE]+\s`);
// The shflags library hands the arguments back through `eval set --`.
const noEval = commandBan('shell-eval', 'avoid eval', String.raw`\beval\s(?!set -- )`);
const noDeclareR = commandBan(
  'shell-readonly',
  'use readonly, not declare -r',
  String.raw`\bdeclare(\s+-\w+)*\s+-\w*r`,
);
const noPipedLoop: Ban = {
  id: 'shell-piped-loop',
  rule: 'do not pipe into while',
  pattern: String.raw`^(?!\s*#).*(?<!\|)\|\s*while\s`,
};
const noFunctionKeyword: Ban = {
  id: 'shell-function',
  rule: 'leave out the function keyword',
  pattern: String.raw`^\s*function\s+[\w:.-]+\s*[({]`,
};

function shebang(...programs: readonly string[]): Ban {
  return {
    id: 'shell-shebang',
    rule: `start with ${programs.join(' or ')}`,
    pattern: `^#!(?!(${programs.join('|')})$)`,
  };
}

/** The header and web addresses cannot be broken. The pattern counts characters, where `.` would count bytes. */
function lineLength(columns: number): Ban {
  return {
    id: 'shell-line-length',
    rule: `keep lines within ${columns} columns`,
    pattern: String.raw`^(?!# SPDX-|.*://)([^\x80-\xbf\n][\x80-\xbf]*){${columns + 1}}`,
  };
}

const byGuide = {
  'myers-turnbull': {
    checks: [doubleBrackets, explicitTests],
    bans: [shebang('/usr/bin/env bash'), noFunctionKeyword, noEcho, noEval, noPipedLoop],
  },
  google: {
    checks: [doubleBrackets, explicitTests, braces],
    bans: [shebang('/bin/bash'), noEval, noPipedLoop],
  },
  chromiumos: {
    checks: [doubleBrackets, explicitTests, braces],
    bans: [shebang('/bin/bash', '/bin/sh'), noFunctionKeyword, noEchoOptions, noEval, noPipedLoop],
  },
  dealerdirect: {
    checks: [doubleBrackets, explicitTests, braces],
    bans: [shebang('/usr/bin/env bash'), noFunctionKeyword, noDeclareR],
  },
} as const;

export type GuideName = keyof typeof byGuide;

export function shellRules(guide: GuideName): ShellRules {
  const [indent, columns] = (
    { 'myers-turnbull': [2, 100], google: [2, 80], chromiumos: [2, 80], dealerdirect: [4, 119] } as const
  )[guide];
  const { checks, bans } = byGuide[guide];
  return { indent, columns, checks, bans: [...bans, lineLength(columns)] };
}
