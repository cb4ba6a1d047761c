import type { TextProps } from 'ink';

/** Only the terminal's own colours, so that light and dark backgrounds both work. */
export const THEME = {
  dim: { dimColor: true },
  strong: { bold: true },
  title: { color: 'cyan', bold: true },
  key: { color: 'cyan', bold: true },
  link: { color: 'cyan' },
  selected: { color: 'cyan', inverse: true },
  caret: { inverse: true },
  good: { color: 'green' },
  warn: { color: 'yellow' },
  error: { color: 'red' },
  danger: { color: 'red', bold: true },
  alert: { color: 'yellow', bold: true, inverse: true },
  chart: { color: 'blue' },
  keyword: { color: 'magenta' },
  string: { color: 'green' },
  constant: { color: 'yellow' },
  call: { color: 'cyan' },
} as const satisfies Record<string, TextProps>;

export type Style = keyof typeof THEME;
