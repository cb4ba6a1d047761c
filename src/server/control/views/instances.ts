import { TIME_LIMIT } from '../../../game/instances/countdown.js';
import { closeInstance } from '../../../game/instances/life-cycle.js';
import { durationText } from '../../../protocol/cell-text.js';
import { ControlError } from '../../../protocol/control.js';
import { capitalise } from '../../../text/colour.js';
import type { Entity } from '../../../world/entity.js';
import type { Instance } from '../../../world/instance.js';
import type { Mob } from '../../../world/mob.js';
import type { InstanceEvent } from '../../monitor/instance-events.js';
import { time } from '../arguments.js';
import { controlCommand, done, one } from '../declare.js';
import { numbered } from '../finders.js';
import { ENTITY_TABLE, ownedSections, tagsOf } from './entities.js';
import { PLAYER_TABLE } from './players.js';
import { timeLeft } from './runs.js';
import { entityField, field, fields, measure, progLink, table, tagTable } from './sections.js';
import { postponeBy } from './timers.js';
import { actionsOf, column, linkTo, type Offer, type Table, view } from './view.js';

const liveInstance = numbered<Instance>(
  'instance',
  'instances',
  ({ world }) => world.instances.all,
  ({ gid }) => gid,
);

const extend = controlCommand({
  name: 'extend',
  help: "Adds to an instance's time.",
  steers: true,
  args: [one(liveInstance), one(time('Such as 90s or 5m.'))],
  run(context, instance, extra) {
    const timer = instance.timers.get(TIME_LIMIT);
    if (!timer?.pending) throw new ControlError('failed', `${instance.label} has no time limit`);
    const left = postponeBy(timer, extra, context);
    return done(`${capitalise(instance.label)} has ${durationText(left)} left.`, { id: String(instance.gid), left });
  },
});

const close = controlCommand({
  name: 'close',
  help: 'Ends an instance, with its runs and timers. Its players go to its exit with what they carry.',
  destructive: true,
  prefixed: true,
  args: [one(liveInstance)],
  run(_, instance) {
    closeInstance(instance, 'An admin has closed this place.');
    return done(`${capitalise(instance.label)} is closed.`, { id: String(instance.gid) });
  },
});

const ownerOf = ({ owner }: Instance): string => (typeof owner === 'string' ? capitalise(owner) : (owner?.name ?? ''));
const mobsOf = ({ rooms }: Instance): Mob[] => [...rooms.values()].flatMap(({ mobs }) => mobs);

const offers = ({ gid }: Instance): Offer[] => [
  { key: 'e', label: 'Extend', command: extend, words: String(gid), prompt: { text: 'By', initial: '5m' } },
  { key: 'x', label: 'Close', command: close, words: String(gid) },
];

const EVENT_TABLE: Table<InstanceEvent> = {
  id: ({ id }) => String(id),
  columns: [
    column('time', 'time', (event) => event.time),
    column('event', 'text', ({ trigger }) => trigger),
    column('prog', 'text', ({ prog }) => prog),
    column('on', 'text', ({ on }) => on.label, 'minor'),
    column('ch', 'text', ({ ch }) => ch?.label ?? ''),
  ],
  link: ({ prog }) => progLink(prog),
};

export const INSTANCES = view<Instance>({
  name: 'instances',
  prefixed: true,
  help: 'Lists the live instances. `show instance ID` has the variables, timers and recent events of one.',
  empty: 'No instance is open.',
  items: ({ engine }) => engine.world.instances.all,
  isLive: ({ ingame }) => ingame,
  id: ({ gid }) => String(gid),
  columns: [
    column('id', 'text', ({ gid }) => gid),
    column('key', 'text', ({ key }) => key),
    column('owner', 'text', ownerOf),
    column('left', 'countdown', (instance, context) => timeLeft(instance.timers.get(TIME_LIMIT), context)),
    column('mobs', 'number', (instance) => mobsOf(instance).length),
    column('rooms', 'number', ({ rooms }) => rooms.size, 'minor'),
    column('players', 'text', ({ playersInside }) => playersInside.map(({ name }) => name).join(', ')),
  ],
  offers,
  link: ({ gid }) => linkTo('instances', gid),
  commands: [extend, close],
  detail(context, id) {
    const instance = liveInstance.read(id, context.engine);
    const { prog, shared } = instance.def;
    const isPart = (owner: Entity): boolean => owner === instance || owner.location?.instance === instance;
    return {
      title: instance.label,
      actions: actionsOf(context, offers(instance)),
      sections: [
        ...fields('About', [
          field('owner', ownerOf(instance)),
          measure('left', 'countdown', timeLeft(instance.timers.get(TIME_LIMIT), context)),
          field('rooms', shared ? 'the real ones, claimed' : 'private copies'),
          !!prog && field('prog', prog, progLink(prog)),
          entityField('exit', instance.exit),
        ]),
        ...table(context, 'Players', PLAYER_TABLE, instance.playersInside),
        ...table(context, 'Living mobs', ENTITY_TABLE, mobsOf(instance)),
        ...tagTable(context, 'Variables', tagsOf(instance)),
        ...ownedSections(context, isPart),
        ...table(context, 'Recent events', EVENT_TABLE, context.engine.monitor.instanceEvents.of(instance)),
        ...table(context, 'Rooms', ENTITY_TABLE, [...instance.rooms.values()]),
      ],
    };
  },
});
