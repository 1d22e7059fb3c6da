// REUSE-IgnoreStart
/** A line that states a copyright, a license or a home page. */
export interface Notice {
  readonly about: 'copyright' | 'homepage' | 'license';
  /** The line's index. */
  readonly line: number;
  /** What stands before the notice on its line, and what the notice says. */
  readonly prefix: string;
  readonly tag: string;
  readonly value: string;
  /** It fills a line in the comments at the very top, so a line with the same prefix can go beside it. */
  readonly extensible: boolean;
}

export interface Notices {
  readonly notices: readonly Notice[];
  /** The comments, if they grant a license in words. */
  readonly terms: string | undefined;
}

/** A notice may follow a package line, imports or a module's documentation. */
const linesPastComments = 30;

const noticeLine =
  /^([\s#/*!"]*)(SPDX-(?:FileCopyrightText|PackageHomePage|Licen[cs]e-Identifier)\s*:)\s*(.*?)\s*(\*\/|""")?\s*$/i;
const copyrightInWords =
  /(?:copyright(?:ed)?\W+(?:c\W+|by\s+)?|©\s*|\(c\)\s*)(?:19|20)\d\d|copyright\s*(?:\(c\)|©)|(?:\(c\)|©)\s*copyright/i;
const copyrightOpening = /^[\s#/*!"]*(?:[@:][Cc]opyright:?\s+\S|Copyright:?\s+[A-Z]|©)|^__copyright__\s*=/;
const termsInWords =
  /licen[cs]ed (?:under|to)|under the .{0,40}licen[cs]e|general public licen[cs]e|mozilla public|is hereby granted|redistribution and use|governed by .{0,30}licen[cs]e|public domain|^[\s#/*!"]*(?:@licen[cs]e\b|:?licen[cs]e:|.{0,20} licen[cs]e\.?$)/im;

/** How many lines at the top hold nothing but comments. */
function commentLineCount(lines: readonly string[], comment: string): number {
  let inBlock = false;
  const firstCode = lines.findIndex((line) => {
    const text = line.trim();
    if (comment === '//' && (inBlock || text.startsWith('/*'))) {
      inBlock = !text.includes('*/');
      return false;
    }
    return text !== '' && !text.startsWith(comment) && !text.startsWith('#!');
  });
  return firstCode < 0 ? lines.length : firstCode;
}

function subjectOf(tag: string): Notice['about'] {
  if (/copyright/i.test(tag)) return 'copyright';
  return /homepage/i.test(tag) ? 'homepage' : 'license';
}

export function noticesIn(lines: readonly string[], comment: string): Notices {
  const commentLines = commentLineCount(lines, comment);
  const notices: Notice[] = [];
  const prose: string[] = [];
  let inDocstring = false;
  for (const [line, text] of lines.slice(0, commentLines + linesPastComments).entries()) {
    const quotes = text.split(/"""|'''/).length - 1;
    const isProse = line < commentLines || inDocstring || quotes > 0 || /^\s*(#|\/\/|\/?\*|__copyright__)/.test(text);
    if (quotes % 2 === 1) inDocstring = !inDocstring;
    if (!isProse) continue;
    const [, prefix = '', tag, value = '', closing] = noticeLine.exec(text) ?? [];
    if (tag) {
      const extensible = line < commentLines && !closing && !prefix.includes('/*');
      notices.push({ about: subjectOf(tag), line, prefix, tag, value, extensible });
    } else if (copyrightInWords.test(text) || copyrightOpening.test(text)) {
      notices.push({ about: 'copyright', line, prefix: '', tag: '', value: text, extensible: false });
    } else {
      prose.push(text);
    }
  }
  const words = prose.join('\n');
  return { notices, terms: termsInWords.test(words) ? words.replace(/[\s#/*]+/g, ' ') : undefined };
}
// REUSE-IgnoreEnd
