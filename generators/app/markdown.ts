/** Text as a heading or a paragraph of GitHub's Markdown. Only what could be read as markup is escaped. */
export function markdownText(text: string): string {
  return text
    .replace(/[\\`*[\]<~]|(?<![a-z0-9])_|_(?![a-z0-9])|&(?=#?\w+;)|\$(?=.*\$)|(?<=\s)#(?=#*$)|^[#>+-]/gi, '\\$&')
    .replace(/^(\d+)([.)])(?=\s|$)/, '$1\\$2');
}
