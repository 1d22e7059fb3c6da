/** A here-document, a comment, an escape, or a string in either kind of quotes. */
const token =
  /(?<!<)<<-?'?(\w+)'?.*\n(?:[^\n]*\n)*?\t*\1(?=\n|$)|(?<=^|\s)#.*|\\[\s\S]|"(?:\\[\s\S]|[^"\\])*"|'[^']*'/g;

const standIn = /\0(\d+)\0/g;

/** Hides the text in shell code behind short stand-ins, so that the code around it can be rewritten. */
export class Mask {
  readonly #hidden: string[] = [];

  hide(text: string): string {
    return `\0${this.#hidden.push(text) - 1}\0`;
  }

  show(code: string): string {
    return code.replace(standIn, (_, index: string) => this.#hidden[Number(index)] ?? '');
  }

  /** Hides comments, strings and here-documents. Those that the shell expands, as a trap's command too, pass `edit`. */
  hideText(code: string, edit: (text: string) => string = (text) => text): string {
    return code.replace(token, (text, _: string | undefined, at: number) => {
      const expands = /^("|<<-?\w)/.test(text) || (text[0] === "'" && code.endsWith('trap ', at));
      return this.hide(expands ? edit(text) : text);
    });
  }
}
