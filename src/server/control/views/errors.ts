import type { ErrorGroup } from '../../monitor/error-groups.js';
import { controlCommand, done, one } from '../declare.js';
import { numbered } from '../finders.js';
import { entityLink, field, fields, measure, progLink, source } from './sections.js';
import { actionsOf, column, linkTo, type Offer, type Table, view } from './view.js';

const knownError = numbered<ErrorGroup>(
  'error',
  'errors',
  ({ monitor }) => monitor.errors.all,
  ({ id }) => id,
);

const forget = controlCommand({
  name: 'forget',
  help: 'Takes an error off the list, until it happens again.',
  steers: true,
  prefixed: true,
  args: [one(knownError)],
  run({ engine }, group) {
    engine.monitor.errors.remove(group);
    return done(`The error at ${group.file}:${group.line} is forgotten.`, { id: String(group.id) });
  },
});

const offers = ({ id }: ErrorGroup): Offer[] => [{ key: 'x', label: 'Forget', command: forget, words: String(id) }];
const lineOf = ({ prog: { source }, line }: ErrorGroup): string =>
  source.code.split('\n')[line - source.line]?.trim() ?? '';

export const ERROR_TABLE: Table<ErrorGroup> = {
  id: ({ id }) => String(id),
  columns: [
    column('id', 'text', ({ id }) => id, 'minor'),
    column('count', 'number', ({ count }) => count),
    column('last', 'time', ({ last }) => last),
    column('place', 'text', ({ file, line }) => `${file}:${line}`),
    column('message', 'text', ({ message }) => message),
    column('prog', 'text', ({ prog }) => prog.source.id, 'hidden'),
    column('source', 'text', lineOf, 'hidden'),
    column('traceback', 'text', ({ trace }) => trace.map(({ file, line }) => `${file}:${line}`).join(', '), 'hidden'),
  ],
  offers,
  link: ({ id }) => linkTo('errors', id),
  tone: ({ prog }, { engine }) => (engine.scripting.progs.find(prog.source.id) === prog ? 'error' : 'dim'),
};

export const ERRORS = view<ErrorGroup>({
  ...ERROR_TABLE,
  name: 'errors',
  help: 'Lists the errors of progs, grouped by the line that raised them.',
  empty: 'No prog has failed.',
  items: ({ engine }) => engine.monitor.errors.all,
  sort: { column: 'last', descending: true },
  commands: [forget],
  detail(context, id) {
    const { world, scripting } = context.engine;
    const group = knownError.read(id, context.engine);
    const { file, line, prog, owner } = group;
    const levels = group.trace.map((place, index) => {
      const found = scripting.progs.at(place);
      return field(`#${index}`, `${place.file}:${place.line}`, found && progLink(found.source.id));
    });
    return {
      title: `error at ${file}:${line}`,
      actions: actionsOf(context, offers(group)),
      sections: [
        ...fields('Latest', [
          field('message', group.message),
          measure('count', 'number', group.count),
          measure('first', 'time', group.first),
          measure('last', 'time', group.last),
          field('prog', prog.source.id, progLink(prog.source.id)),
          field('trigger', group.trigger),
          field('owner', owner.label, entityLink(world.entities.get(owner.gid))),
        ]),
        source(context, prog, { current: line, around: 5 }),
        ...fields('Traceback', levels),
      ],
    };
  },
});
