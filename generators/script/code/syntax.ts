// Compound commands as lists of lines, indented as the templates are.

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** For a template: each line after `spaces` spaces and before a line break. No lines leave nothing. */
export function block(spaces: number, lines: readonly string[]): string {
  const margin = ' '.repeat(spaces);
  return lines.length > 0 ? `${margin}${lines.join(`\n${margin}`)}\n` : '';
}

/** One alternative of a `case` statement. */
export function arm(patterns: readonly string[], lines: readonly string[]): string[] {
  const head = `${patterns.join(' | ')})`;
  const isShort = lines.length <= 1 && !lines[0]?.includes('\n');
  return isShort ? [lines.length > 0 ? `${head} ${lines[0]} ;;` : `${head} ;;`] : [head, ...indented([...lines, ';;'])];
}

export function caseOf(subject: string, arms: readonly string[]): string[] {
  return arms.length > 0 ? [`case "${subject}" in`, ...indented(arms), 'esac'] : [];
}

export function ifThen(condition: string, lines: readonly string[]): string[] {
  return [`if ${condition}; then`, ...indented(lines), 'fi'];
}
