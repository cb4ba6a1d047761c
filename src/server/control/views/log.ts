import { ControlError } from '../../../protocol/control.js';
import type { LogEntry } from '../../monitor/log-book.js';
import { field, fields, measure } from './sections.js';
import { column, linkTo, view } from './view.js';

export const LOG = view<LogEntry>({
  name: 'log',
  help: "Lists the latest lines of the server's log.",
  prefixed: true,
  empty: 'Nothing has been logged.',
  items: ({ engine }) => engine.monitor.log.lines.all,
  id: ({ id }) => String(id),
  sort: { column: 'time', descending: true },
  columns: [
    column('id', 'text', ({ id }) => id, 'minor'),
    column('time', 'time', ({ time }) => time),
    column('level', 'text', ({ level }) => level),
    column('message', 'text', ({ message }) => message),
  ],
  link: ({ id }) => linkTo('log', id),
  tone: ({ level }) => (level === 'info' ? undefined : level),
  detail({ engine }, id) {
    const entry = engine.monitor.log.lines.find(Number(id));
    if (!entry) throw new ControlError('failed', `the log has no line ${id}; newer ones may have replaced it`);
    const lines = entry.message.split('\n').map((line, index) => field(index ? '' : 'message', line));
    const sections = fields('Line', [measure('time', 'time', entry.time), field('level', entry.level), ...lines]);
    return { title: `log line ${id}`, actions: [], sections };
  },
});
