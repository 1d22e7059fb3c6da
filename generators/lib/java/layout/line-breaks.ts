// Breaks the lines that are too long as the conventions ask, so that templates can write each statement on one line.
import { wrap } from '../../text/phrases.ts';

export const columns = 120;
const step = '    ';

/** The text with the inside of each literal and bracket blanked out, so that a search sees only its outer level. */
function outline(text: string): string {
  let depth = 0;
  return text.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'|->| [<>]=? |[\s\S]/g, (piece) => {
    if (/^[)>]$/.test(piece) && depth > 0) depth--;
    const shown = depth > 0 || /^["']./.test(piece) ? '_'.repeat(piece.length) : piece;
    if (/^[(<]$/.test(piece)) depth++;
    return shown;
  });
}

function cut(text: string, places: readonly number[]): string[] {
  return [0, ...places].map((start, index) => text.slice(start, places[index]).trim());
}

function placesOf(pattern: RegExp, shape: string): number[] {
  return [...shape.matchAll(pattern)].map(({ index }) => index);
}

function continued([first = '', ...rest]: readonly string[], indent: string): string[] {
  const hang = first.startsWith('+ ') ? indent : indent + step;
  return [...broken(first, indent), ...rest.flatMap((part) => broken(part, hang))];
}

/** The items go on one line of their own if they fit, and else each on its own. */
function chopped(text: string, open: number, close: number, indent: string): string[] {
  const inside = text.slice(open + 1, close);
  const commas = placesOf(/(?<=,) /g, outline(inside));
  const items = (indent + step + inside).length <= columns ? [inside] : cut(inside, commas);
  return [
    ...broken(text.slice(0, open + 1), indent),
    ...items.flatMap((item) => broken(item, indent + step)),
    ...broken(text.slice(close), indent),
  ];
}

/** Makes a long string into several, preferably after a space, and never inside an escape or a character. */
function splitLiteral(text: string, indent: string): string[] | undefined {
  const [, before, content, after] = /^([^"]*)"((?:\\.|[^"\\])*)"([;,]?)$/.exec(text) ?? [];
  if (before === undefined || content === undefined) return undefined;
  const pieces = [''];
  const room = (): number => columns - indent.length - 3 - (pieces.length > 1 ? step.length + 2 : before.length);
  for (const word of content.split(/(?<= )/)) {
    const atoms = word.length > columns / 2 ? (word.match(/\\u.{4}|\\.|./gsu) ?? []) : [word];
    for (const atom of atoms) {
      if (pieces.at(-1) && `${pieces.at(-1)}${atom}`.length > room()) pieces.push('');
      pieces.push(`${pieces.pop()}${atom}`);
    }
  }
  const hang = before.startsWith('+') ? indent : indent + step;
  const lines = pieces.map((piece, index) => `${index === 0 ? indent + before : `${hang}+ `}"${piece}"`);
  return [...lines.slice(0, -1), `${lines.at(-1)}${after}`];
}

function broken(text: string, indent: string): string[] {
  if ((indent + text).length <= columns) return [indent + text];
  const shape = outline(text);
  const clause = placesOf(/(?<=.{2}) (?:extends|implements) /g, shape);
  if (clause.length > 0 && / \{$|^public /.test(shape)) {
    const [head = '', ...rest] = cut(text, clause);
    const lines = broken(head, indent);
    // After chopped type parameters, the clause follows their closing bracket.
    return lines.length > 1 && lines.at(-1)?.trim() === '>'
      ? [...lines.slice(0, -1), ...broken(`> ${rest.join(' ')}`, indent)]
      : continued([head, ...rest], indent);
  }
  if (shape.startsWith('if (') && !shape.endsWith('{')) {
    const end = shape.indexOf(')') + 1;
    return [...continued([`${text.slice(0, end)} {`, text.slice(end + 1)], indent), `${indent}}`];
  }
  const commas = placesOf(/(?<=,) /g, shape);
  if (commas.length > 0) return continued(cut(text, commas), indent);
  // A text stays with the value that it leads up to, if there is room.
  const sums = [...shape.matchAll(/ \+ /g)].map(({ index }) => index);
  const labels = sums.filter((index) => text[index + 3] === '"');
  const operators = [placesOf(/ [?:] /g, shape), placesOf(/ && /g, shape), labels, sums];
  const calls = placesOf(/(?<=\))\./g, shape);
  const places = [...operators, calls].find((found) => found.length > 0);
  if (places) return continued(cut(text, places), indent);
  const brackets = [...shape.matchAll(/\(_+\)|<_+>/g)];
  const list = brackets.findLast(([found]) => found.startsWith('(')) ?? brackets.at(-1);
  const assignment = shape.indexOf(' = ') + 2;
  if (assignment > 1 && (!list || list.index < assignment || indent.length + list.index >= columns)) {
    return continued(cut(text, [assignment]), indent);
  }
  if (list) return chopped(text, list.index, list.index + list[0].length - 1, indent);
  const lastSpace = /(?<=\S{2}) (?=\S+(?: \{)?$)(?!\{$)/.exec(shape)?.index;
  return splitLiteral(text, indent) ?? (lastSpace ? continued(cut(text, [lastSpace]), indent) : [indent + text]);
}

function brokenJavadoc(text: string, indent: string): string[] {
  if (text.startsWith('/**')) {
    return [`${indent}/**`, ...brokenJavadoc(`* ${text.slice(4, -3)}`, `${indent} `), `${indent} */`];
  }
  const hang = text.startsWith('* @') ? step : '';
  const lines = wrap(text.slice(2), columns - indent.length - 2 - hang.length);
  return lines.map((line, index) => `${indent}* ${index > 0 ? hang : ''}${line}`);
}

/** Also closes up what a template's missing parts leave: blank lines, empty bodies and Javadoc of one line. */
export function withLineBreaks(text: string): string {
  return text
    .replace(/\n{3,}/g, '\n\n')
    .replace(/\n\n(?= *(?:\}|\*\/))/g, '\n')
    .replace(/^ *\*\n(?= *\*\/)/gm, '')
    .replace(/^( *)\/\*\*\n *\* (.*)\n *\*\//gm, '$1/** $2 */')
    .replace(/ \{\n *\}$/gm, ' {}')
    .replace(/^.{121,}$/gm, (line) => {
      const content = line.trimStart();
      const indent = line.slice(0, -content.length);
      if (content.startsWith('//'))
        return wrap(content.slice(3), columns - indent.length - 3)
          .map((part) => `${indent}// ${part}`)
          .join('\n');
      return (/^\/?\*/.test(content) ? brokenJavadoc(content, indent) : broken(content, indent)).join('\n');
    });
}
