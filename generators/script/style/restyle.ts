// The templates are written once, as Google writes bash. This puts what they render into a guide's own style.
import type { ShellGuide } from '../../lib/shell/guide.ts';
import { type CommentStyle, withFunctionComments } from './comments.ts';
import { Folder } from './fold.ts';
import { Mask } from './mask.ts';
import { inPosix } from './posix.ts';

export interface Style extends CommentStyle {
  readonly isPosix: boolean;
}

const onlyComments = /^#.*(?:\n\n?#.*)*$/;

function restyleExpansions(text: string, { guide, names }: Style): string {
  if (!text.includes('$')) return text;
  return text.replace(
    /\\[\s\S]|\$(\d)|\$\{(#?)(\w+)(\}(?![\w[]))?/g,
    (whole, digit: string | undefined, length: string, name: string | undefined, end = '') => {
      if (digit) return guide.braces === 'all' ? `\${${digit}}` : whole;
      if (!name) return whole;
      const styled = names.get(name) ?? name;
      return guide.braces === 'needed' && end && !length ? `$${styled}` : `\${${length}${styled}${end}`;
    },
  );
}

function restyleSyntax(code: string, guide: ShellGuide, isLibrary: boolean): string {
  // `declare` makes a local variable when a function sources the file.
  const keyword = isLibrary ? 'readonly' : guide.constants.keyword;
  const restyled = code
    .replace(/^readonly (?=\w+=)/gm, `${keyword} `)
    .replace(/\[\[ .*? \]\]/g, (test) => test.replaceAll(' == ', ` ${guide.equals} `))
    .replace(/: \$\(\((\w+) ([-+])= 1\)\)/g, (whole, name: string, sign: string) =>
      guide.increment === 'colon' || name.length > 24 ? whole : `${name}=$((${name} ${sign} 1))`,
    );
  if (guide.indent === 2) return restyled;
  return restyled.replace(/^(?: {2})+/gm, (margin) => ' '.repeat((margin.length / 2) * guide.indent));
}

/** Nothing, if the part ends inside a string or a here-document and so needs the next one too. */
function restylePart(source: string, style: Style, isLast: boolean): string | undefined {
  if (onlyComments.test(source)) return source;
  const { guide, names } = style;
  const renamed = (code: string): string =>
    code.replace(/(?<![\w./-])\w+(?![\w./-])/g, (name) => names.get(name) ?? name);

  const mask = new Mask();
  const plain = mask.hideText(style.isPosix ? inPosix(source) : source);
  if (!isLast && /["']|(?<!<)<<(?!<)/.test(plain)) return undefined;
  const masked = withFunctionComments(plain, mask, style).replace(/\n{3,}/g, '\n\n');
  mask.editExpanded((text) => restyleExpansions(text, style));
  const code = restyleSyntax(restyleExpansions(renamed(masked), style), guide, style.isLibrary);
  const folder = new Folder(mask, guide);
  const lines = code
    .trim()
    .split('\n')
    .flatMap((line) => folder.fold(line));
  // Only functions of one line stand side by side.
  return mask.show(lines.join('\n').replace(/(?<=^\})\n(?=.)|(?<=; \})\n(?=\S+\(\) \{$)/gm, '\n\n'));
}

/** For each style, the parts that it has met. Most are the same in every script of an answers file. */
const known = new Map<string, Map<string, string>>();
const mostKnown = 500;

function partsKnownTo({ guide, isPosix, isLibrary, names, globals }: Style): Map<string, string> {
  const key = [guide.title, isPosix, isLibrary, globals.size, ...names.values()].join();
  const parts = known.get(key) ?? new Map<string, string>();
  if (known.size > mostKnown) known.clear();
  if (parts.size > mostKnown) parts.clear();
  known.set(key, parts);
  return parts;
}

export function restyle(source: string, style: Style): string {
  const parts = partsKnownTo(style);
  const pieces = source.split(/\n\n(?=# |set |opt_|arg_)/);
  const results: string[] = [];
  let part = '';
  for (const [index, piece] of pieces.entries()) {
    part = part === '' ? piece : `${part}\n\n${piece}`;
    let result = parts.get(part);
    if (result === undefined) {
      result = restylePart(part, style, index === pieces.length - 1);
      if (result === undefined) continue;
      parts.set(part, result);
    }
    results.push(result);
    part = '';
  }
  return `${results.join('\n\n')}\n`;
}
