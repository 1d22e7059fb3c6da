/** A kind of file that can take a header. */
export interface Kind {
  readonly comment: '#' | '//';
  /** What must stay above the header, because it counts only at the top. Sees the text with LF line ends. */
  readonly preamble: RegExp;
  /** Text that would be read as more than a comment is made harmless. */
  escape?(text: string): string;
}

const shebangs = String.raw`(?:#!(?!\s*\[).*\n)*`;
const editorLine = String.raw`(?:(?:#|//).*-\*-.*-\*-.*\n)?`;

function kind(comment: Kind['comment'], ...preamble: readonly string[]): Kind {
  return { comment, preamble: new RegExp(`^${preamble.join('')}`, 'i') };
}

/** Python obeys this in a comment on either of the first two lines. */
export const encodingLine: RegExp = /^(?:[ \t]*(?:#.*)?\n)??[ \t\f]*#.*?coding[:=][ \t]*([-\w.]+).*\n/;

// `//usr/bin/env` lets a shell start a file whose compiler allows no shebang.
const slashes = kind('//', shebangs, String.raw`(?://+usr/bin/env .*\n)?`, editorLine);
const shell = kind('#', shebangs, String.raw`(?:#(?:compdef|autoload)\b.*\n)?`, editorLine);
const dockerfile = kind('#', shebangs, String.raw`(?:[ \t]*#[ \t]*(?:syntax|escape|check)[ \t]*=.*\n)*`);
const yaml = kind('#', shebangs, String.raw`(?:(?:#cloud-config|#%|## template:|#@ ).*\n)*`, editorLine);
const toml = kind('#', shebangs, String.raw`(?:#:.*\n)*`, editorLine);
// Jest reads its settings only from a block comment that comes first.
const javascript = kind('//', shebangs, String.raw`(?:\s*/\*(?:(?!\*/)[^])*@jest-[^]*?\*/[ \t]*\n)?`, editorLine);
export const python: Kind = kind('#', `(?:${encodingLine.source.slice(1)}|${shebangs})`);
// javac reads a Unicode escape even in a comment.
const java: Kind = { ...slashes, escape: (text) => text.replace(/(?<!\\)((?:\\\\)*)\\(?=u)/g, '$1\\u005c') };

const byExtension = new Map(
  Object.entries({
    'sh bash ksh zsh bats': shell,
    java,
    'dockerfile containerfile': dockerfile,
    'js jsx mjs cjs ts tsx mts cts': javascript,
    'py pyi pyw': python,
    'go rs': slashes,
    'yaml yml': yaml,
    toml,
  }).flatMap(([extensions, value]) => extensions.split(' ').map((extension) => [extension, value] as const)),
);

const byInterpreter: readonly (readonly [RegExp, Kind])[] = [
  [/^#!.*[/ ](ba|da|a|k|z)?sh(\s|$)/, shell],
  [/^#!.*[/ ](python[\d.]*|uv run)(\s|$)/, python],
  [/^#!.*[/ ](node|deno|bun|tsx)(\s|$)/, javascript],
];

/** `script` means that only a shebang can tell. */
export function kindByName(name: string): Kind | 'script' | undefined {
  const dot = name.lastIndexOf('.');
  const known = dot < 0 ? undefined : byExtension.get(name.slice(dot + 1).toLowerCase());
  if (known) return known;
  if (/^(Docker|Container)file([.-]|$)/.test(name)) {
    return /\.(md|txt|license|ejs)$/.test(name) ? undefined : dockerfile;
  }
  return dot <= 0 ? 'script' : undefined;
}

export function kindByShebang(firstLine: string): Kind | undefined {
  return byInterpreter.find(([pattern]) => pattern.test(firstLine))?.[1];
}
