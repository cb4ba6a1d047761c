import { Text, type TextProps } from 'ink';
import { createContext, memo, type ReactNode, useContext } from 'react';
import { cut, type Line } from '../draw/line.js';
import { THEME } from '../draw/theme.js';

export const Look = createContext({ width: 80, colour: true });

/** Neighbours of one style become one element, since Ink's time goes by their number. */
function merged(line: Line): Line {
  const spans: Line = [];
  for (const each of line) {
    const last = spans.at(-1);
    if (last && last.style === each.style) last.text += each.text;
    else if (each.text) spans.push({ ...each });
  }
  return spans;
}

const Row = memo(
  function Row({ line }: { line: Line }): ReactNode {
    const { width, colour } = useContext(Look);
    const spans = merged(cut(line, width)).map(({ text, style }, at) => {
      const props: TextProps = style ? THEME[style] : {};
      return (
        // biome-ignore lint/suspicious/noArrayIndexKey: a span is its place in the line
        <Text key={at} {...props} color={colour ? props.color : undefined}>
          {text}
        </Text>
      );
    });
    return <Text wrap="truncate">{spans.length ? spans : ' '}</Text>;
  },
  (before, after) => JSON.stringify(before) === JSON.stringify(after),
);

/** Exactly `height` lines. */
export function Lines({ lines, height = lines.length }: { lines: Line[]; height?: number }): ReactNode {
  // biome-ignore lint/suspicious/noArrayIndexKey: a row is its place on the screen
  return Array.from({ length: height }, (_, at) => <Row key={at} line={lines[at] ?? []} />);
}
