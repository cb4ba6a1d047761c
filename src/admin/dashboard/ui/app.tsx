import { Box, useInput } from 'ink';
import { type ReactNode, useCallback, useMemo } from 'react';
import type { Dashboard } from '../dashboard.js';
import { gap, type Line, span, widthOf, wrap } from '../draw/line.js';
import type { Keyboard } from '../keyboard.js';
import { hintsLine, statusLines } from './footer.js';
import { Header } from './header.js';
import { Lines, Look } from './lines.js';
import { StrokeReader } from './strokes.js';

export interface AppProps {
  readonly dashboard: Dashboard;
  readonly keyboard: Keyboard;
  readonly colour: boolean;
}

function noServer({
  connection: { hello, trouble, hasTried },
  options,
  bodySize: { width, height },
}: Dashboard): Line[] {
  if (!hasTried) return [];
  const lines = [
    span(trouble ?? `${hello ? 'The server has stopped' : 'No server is running'} on ${options.worldDir}`, 'warn'),
    gap(0),
    span('Start one in another terminal:'),
    span(options.startCommand, 'title'),
    gap(0),
    span('The dashboard will connect by itself.', 'dim'),
  ].flatMap((each) => wrap([each], width - 4));
  const above = Array.from({ length: Math.max(0, height - lines.length) >> 1 }, () => []);
  return [...above, ...lines.map((line) => [gap((width - widthOf(line)) >> 1), ...line])];
}

/** Draws the dashboard as it is now. Whoever renders it does so again after each `change`. */
export function App({ dashboard, keyboard, colour }: AppProps): ReactNode {
  const reader = useMemo(() => new StrokeReader(), []);
  useInput(
    useCallback(
      (input, key) => {
        for (const stroke of reader.read(input, key)) keyboard.press(stroke);
      },
      [reader, keyboard],
    ),
  );
  const { width, height } = dashboard.bodySize;
  const look = useMemo(() => ({ width, colour }), [width, colour]);
  const body = dashboard.screen?.draw() ?? noServer(dashboard);
  const status = statusLines(dashboard).slice(-height - 1);
  return (
    <Look value={look}>
      <Box flexDirection="column" width={width}>
        <Header dashboard={dashboard} />
        <Lines lines={body} height={height + 1 - status.length} />
        <Lines lines={[...status, hintsLine(keyboard.bindings, width)]} />
      </Box>
    </Look>
  );
}
