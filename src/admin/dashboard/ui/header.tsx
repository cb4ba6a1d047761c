import type { ReactNode } from 'react';
import type { Dashboard } from '../dashboard.js';
import { flow, gap, type Line, rule, span, split, spread, widthOf } from '../draw/line.js';
import { digitOf } from '../screens/help.js';
import { Lines } from './lines.js';

/** The overview's measures that are always in sight, as far as there is room. */
const VITALS = {
  players: 'players',
  commands: 'cmd/s',
  runs: 'runs/s',
  delay: 'delay',
  memory: 'memory',
  timers: 'timers',
};
/** So that the line stands still as its figures change. */
const STEADY_WIDTH = 5;

function topLine({ connection, options, vitals, paused, isStalled, size: { width } }: Dashboard): Line {
  const measure = (id: string) => vitals.find(({ cells }) => cells.id === id);
  const alerts = [
    isStalled && 'server not answering',
    measure('save')?.tone === 'error' && 'saving fails',
    paused.length && `${paused.length} paused`,
    measure('errors')?.tone && 'errors',
  ].flatMap((text) => (text ? [gap(1), span(` ${text} `, 'alert')] : []));
  const name = span(` ${connection.hello?.world ?? 'Mudlark'}`, 'title');
  const left = [name, span(options.readonly ? ' read-only' : '', 'warn'), ...alerts];
  const figures = Object.entries(VITALS).flatMap(([id, label]) => {
    const row = measure(id);
    return row ? [[span(`${label} `, 'dim'), span(String(row.cells.now).padEnd(STEADY_WIDTH), row.tone)]] : [];
  });
  const room = width - widthOf(left) - 3;
  const [right = []] = flow(figures, room, 2);
  return spread(left, widthOf(right) <= room ? [...right, gap(1)] : [], width);
}

/** Closes up, and then leaves out the views that have no digit, until it fits. */
function viewsLine({ views, stack, size: { width } }: Dashboard): Line {
  const tabs = (count: number, inner: string, outer: number): Line =>
    views.slice(0, count).flatMap(({ name }, at) => {
      const [digit, isOpen] = [digitOf(at), name === stack[0]?.title];
      const label = digit ? inner + name : name;
      return [
        gap(at ? outer : 1),
        span(digit, isOpen ? 'selected' : 'key'),
        span(label, isOpen ? 'selected' : undefined),
      ];
    });
  const choices = [tabs(views.length, ' ', 3), tabs(views.length, ' ', 2), tabs(10, ' ', 2), tabs(10, ' ', 1)];
  return choices.find((line) => widthOf(line) <= width) ?? tabs(10, '', 1);
}

function titleLine({ screen, stack, size: { width } }: Dashboard): Line {
  if (!screen) return rule([], [], width);
  const trail = stack.slice(0, -1).map(({ title }) => span(`${title} › `, 'dim'));
  const here = [span(screen.title, 'title'), span(screen.filter && ` /${screen.filter}`, 'warn')];
  const right = [...(screen.isFrozen ? [span(' frozen ', 'alert'), gap(1)] : []), span(screen.position)];
  const over = widthOf([...trail, ...here, ...right]) + 8 - width;
  const shown = over > 0 && trail.length ? [span('…', 'dim'), ...split(trail, over + 1)[1]] : trail;
  return rule([...shown, ...here], right, width);
}

export function Header({ dashboard }: { dashboard: Dashboard }): ReactNode {
  return <Lines lines={[topLine(dashboard), viewsLine(dashboard), titleLine(dashboard)]} />;
}
