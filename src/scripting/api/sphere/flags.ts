/** The bits of Sphere's `CAN` and `TILEFLAGS` that mean something in rooms, as other names for flags. */
import { isOutdoors } from '../../../game/visibility.js';
import type { Item } from '../../../world/item.js';
import type { Room } from '../../../world/room.js';
import type { ItemFlag } from '../../../world/vocabulary.js';
import { type Family, type Property, readable, settable } from '../declare.js';
import { integer } from '../params.js';

const CAN: [name: string, bit: number, flag: ItemFlag][] = [
  ['CAN_I_WATER', 0x2, 'water'],
  ['CAN_I_PLATFORM', 0x4, 'platform'],
  ['CAN_I_BLOCK', 0x8, 'blocking'],
  ['CAN_I_CLIMB', 0x10, 'climbable'],
  ['CAN_I_FIRE', 0x20, 'fire'],
  ['CAN_I_ROOF', 0x40, 'roof'],
  ['CAN_I_PILE', 0x100, 'stackable'],
  ['CAN_I_LIGHT', 0x800, 'light'],
];

const has = (room: Room, flag: ItemFlag): boolean => room.items.some((item) => item.is(flag));

const TILES: [name: string, bit: number, help: string, holds: (room: Room) => boolean][] = [
  ['tilef_damaging', 0x20, 'burns', (room) => room.is('fire') || has(room, 'fire')],
  ['tilef_impassable', 0x40, 'is blocked', (room) => room.is('blocked') || has(room, 'blocking')],
  [
    'tilef_wet',
    0x80,
    'is under water',
    (room) => ['water', 'shallows'].includes(room.def.sector) || has(room, 'water'),
  ],
  ['tilef_bridge', 0x400, 'has a platform', (room) => has(room, 'platform')],
  ['tilef_lightSource', 0x80_0000, 'is always lit', (room) => room.is('lit') || has(room, 'light')],
  ['tilef_roof', 0x1000_0000, 'has a roof', (room) => !isOutdoors(room)],
];

export const FLAG_CONSTANTS: Family['constants'] = Object.fromEntries([
  ...CAN.map(([name, value, flag]) => [name, { value, help: `The flag \`${flag}\`, in \`obj.CAN\`.` }]),
  ...TILES.map(([name, value, help]) => [name, { value, help: `In \`room.TILEFLAGS\`: it ${help}.` }]),
]);

export const CAN_PROPERTY: Property<Item> = settable(
  integer('CAN', 0, 2 ** 31 - 1),
  'Some of its flags, as a sum of `CAN_I_` constants.',
  (item) => CAN.reduce((sum, [, bit, flag]) => sum + (item.is(flag) ? bit : 0), 0),
  (item, bits) => {
    const others = item.def.flags.filter((flag) => !CAN.some((each) => each[2] === flag));
    item.alter({ flags: [...others, ...CAN.flatMap(([, bit, flag]) => (bits & bit ? flag : []))] });
    item.world.rules.animate(item);
  },
);

export const TILEFLAGS_PROPERTY: Property<Room> = readable(
  'integer',
  'Its terrain, with what lies on its floor, as a sum of `tilef_` constants.',
  (room) => TILES.reduce((sum, [, bit, , holds]) => sum + (holds(room) ? bit : 0), 0),
);
