import { type Line, span } from './line.js';
import type { Style } from './theme.js';

const KEYWORDS = 'and break do else elseif end for function goto if in local not or repeat return then until while';

/** Patterns rather than a parser, because a broken prog must be shown too. */
const TOKENS: Partial<Record<Style, string>> = {
  dim: String.raw`--\[(?<comment>=*)\[[^]*?(?:\]\k<comment>\]|$)|--.*`,
  string: String.raw`\[(?<level>=*)\[[^]*?(?:\]\k<level>\]|$)|"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?`,
  keyword: String.raw`\b(?:${KEYWORDS.replaceAll(' ', '|')})\b`,
  constant: String.raw`\b(?:nil|true|false|0[xX][\da-fA-F]+|\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)\b`,
  call: String.raw`\b[A-Za-z_]\w*(?=\()`,
};
const STYLES = Object.keys(TOKENS) as Style[];
const TOKEN = new RegExp(STYLES.map((style) => `(?<${style}>${TOKENS[style]})`).join('|'), 'g');

export function highlight(source: string[]): Line[] {
  const code = source.join('\n');
  const lines: Line[] = [[]];
  const add = (text: string, style?: Style): void => {
    for (const [at, part] of text.split('\n').entries()) {
      if (at) lines.push([]);
      if (part) lines.at(-1)?.push(span(part, style));
    }
  };
  let done = 0;
  for (const { 0: token, index, groups } of code.matchAll(TOKEN)) {
    const style = STYLES.find((each) => groups?.[each]);
    add(code.slice(done, index));
    add(token, style);
    done = index + token.length;
  }
  add(code.slice(done));
  return lines;
}
