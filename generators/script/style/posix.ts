// The bash of the templates, as POSIX sh. What has no simple translation is a branch in its template.
import { Mask } from './mask.ts';

const comparisons: Readonly<Record<string, string>> = { '==': '-eq', '>': '-gt', '>=': '-ge', '<=': '-le' };

function operand(word: string): string {
  if (word === '$#') return '"$#"';
  return /^[a-z]/i.test(word) ? `"\${${word}}"` : word;
}

function test(condition: string, mask: Mask): string {
  // `[` matches no patterns, but a word that starts with one changes when that is cut off.
  const [, name, operator, prefix] = /^"\$\{?(\w+)\}?" ([=!]=) (\S+)\*$/.exec(mask.show(condition)) ?? [];
  if (!name) return `[ ${condition.replace(' == ', ' = ')} ]`;
  const whole = /^\d$/.test(name) ? `$${name}` : `\${${name}}`;
  return `[ "\${${name}#${prefix}}" ${operator === '==' ? '!=' : '='} "${whole}" ]`;
}

export function inPosix(source: string): string {
  const mask = new Mask();
  const code = mask
    .hideText(source)
    .replace(/^ *local \w+\n/gm, '')
    .replace(/^( *)local (?=\w+=)/gm, '$1')
    .replace(/\[\[ (.*?) \]\]/g, (_, conditions: string) =>
      conditions
        .split(/( && | \|\| )/)
        .map((part, index) => (index % 2 ? part : test(part, mask)))
        .join(''),
    )
    .replace(
      /(?<!\$)\(\((\S+) (==|>=?|<=) (\S+)\)\)/g,
      (_, left: string, operator: string, right: string) =>
        `[ ${operand(left)} ${comparisons[operator]} ${operand(right)} ]`,
    );
  return mask.show(code);
}
