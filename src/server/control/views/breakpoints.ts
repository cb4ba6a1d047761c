import type { Breakpoint } from '../../monitor/debugger.js';
import { unbreak } from '../debugging.js';
import { progLink } from './sections.js';
import { column, linkTo, view } from './view.js';

export const BREAKPOINTS = view<Breakpoint>({
  name: 'breakpoints',
  help: "Lists every admin's breakpoints.",
  empty: "There are no breakpoints. Set one in a prog's source, or with `break PROG LINE`.",
  items: ({ engine }) => engine.monitor.debugger.breakpoints.values(),
  id: ({ id }) => String(id),
  columns: [
    column('id', 'text', ({ id }) => id),
    column('prog', 'text', ({ prog }) => prog),
    column('line', 'number', ({ line }) => line),
    column('player', 'text', ({ player }) => player ?? ''),
    column('hits', 'number', ({ hits }) => hits),
    column('paused', 'number', (breakpoint, { engine }) => engine.monitor.debugger.pausedBy(breakpoint).length),
    column('admin', 'text', ({ admin }) => admin.name, 'minor'),
  ],
  offers: ({ id }) => [{ key: 'u', label: 'Unbreak', command: unbreak, words: String(id) }],
  link(breakpoint, { engine }) {
    const [run] = engine.monitor.debugger.pausedBy(breakpoint);
    return run ? linkTo('runs', run.id) : progLink(breakpoint.prog);
  },
});
