import type { Binding } from '../bindings.js';
import type { Dashboard } from '../dashboard.js';
import { flow, gap, type Line, rule, span, spread, unselected, widthOf, wrap } from '../draw/line.js';

const MOST_STATUS_LINES = 4;

const hintOf = ({ keys: [key = ''], label, destructive }: Binding): Line => [
  span(key, destructive ? 'danger' : 'key'),
  span(` ${label}`),
];

/** As many as fit. The way to the help, which has the rest, always does. */
export function hintsLine(bindings: Binding[], width: number): Line {
  const help = bindings.find(({ keys }) => keys.includes('?'));
  const right = help ? [gap(2), ...hintOf(help), gap(1)] : [];
  const hints = bindings.filter((each) => !each.quiet && each !== help).map(hintOf);
  const [left = []] = flow(hints, width - widthOf(right) - 1, 2);
  return spread(unselected(left), right, width);
}

/** A question, an answer or a failure. More than one line of it covers the bottom of the screen. */
export function statusLines({ dialog, notice, screen, size: { width } }: Dashboard): Line[] {
  const failure = screen?.failure ? wrap([span(screen.failure, 'error')], width - 2) : [];
  const said = notice && wrap([span(notice.text.replaceAll('\n', ' '), notice.style)], width - 2);
  const lines = dialog ? [...failure, ...dialog.draw(width - 2)] : (said ?? failure);
  return lines.length ? lines.slice(0, MOST_STATUS_LINES).map(unselected) : [rule([], [], width)];
}
