export const code = (text: string): string => `\`${text}\``;

/** Outside code, `<` would start an HTML tag. */
const cell = (text: string): string =>
  text
    .replace(/`[^`]*`|</g, (match) => (match === '<' ? '&lt;' : match))
    .replaceAll('|', '\\|')
    .replaceAll('\n', '<br>');

/** Empty if there are no rows. */
export function table(headings: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.map(cell).join(' | ')} |`;
  return rows.length ? [line(headings), `|${'---|'.repeat(headings.length)}`, ...rows.map(line)].join('\n') : '';
}

export function page(title: string, blocks: string[]): string {
  const notice = '<!-- Written by `npm run docs` from the declarations in src/. Edit those. -->';
  return `${[notice, `# ${title}`, ...blocks].filter(Boolean).join('\n\n')}\n`;
}
