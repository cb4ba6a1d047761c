import { closeColour, stripColour } from '../../../text/colour.js';
import { withoutControls } from '../../../text/literal.js';
import type { Player } from '../../../world/player.js';
import type { Call } from '../../call.js';
import { type Family, luaFunction } from '../declare.js';
import { integer, optional, text } from '../params.js';
import { AREA, ownZone, playersIn, zone } from '../places.js';

const BC = { all: 0, map: 1, area: 2, self: 3, npc: 8, blue: 16 } as const;
const TARGET_BITS = 3;

export const STYLE = [optional(integer('flag', 0)), optional(integer('colour', 0, 0xffffff))] as const;

/** The nearest of the terminal's 6 by 6 by 6 colours. */
function colourCode(rgb: number): string {
  const level = (shift: number): number => {
    const value = (rgb >> shift) & 255;
    return value < 48 ? 0 : Math.max(1, Math.floor((value - 35) / 40));
  };
  return `@x${String(16 + 36 * level(16) + 6 * level(8) + level(0)).padStart(3, '0')}`;
}

export function announceTo(call: Call, readers: Player[], message: string, flag = 0, colour?: number): void {
  const code = colour === undefined ? (flag & BC.blue ? '@C' : '@Y') : colourCode(colour);
  const line = closeColour(code + message);
  call.run.spend(readers.length, 'is there an endless loop of announcements?');
  if (!call.run.stopped) for (const reader of readers) reader.send(line);
}

function audience(call: Call, flag: number): Player[] {
  const target = flag & TARGET_BITS;
  if (target === BC.all) return [...call.world.players.values()];
  if (target === BC.self) return [call.player];
  const { ch } = call.frame;
  const source = !(flag & BC.npc) && ch?.ingame ? ch.room : undefined;
  return [...(target === BC.map ? (source?.zone ?? ownZone(call)) : (source ?? call.here)).players];
}

export const ANNOUNCING: Family = {
  title: 'Announcing and logging',
  constants: {
    bc_all: { value: BC.all, help: 'Announces to every player, in instances too. The default.' },
    bc_map: { value: BC.map, help: "Announces to the source's zone, or its copy." },
    bc_area: { value: BC.area, help: "Announces to the source's room." },
    bc_self: { value: BC.self, help: 'Announces to `ch` alone.' },
    bc_pc: { value: 0, help: 'The source is `ch`, if there is one. The default.' },
    bc_npc: { value: BC.npc, help: 'The source is where the prog is.' },
    bc_yellow: { value: 0, help: 'Announces in yellow. The default.' },
    bc_blue: { value: BC.blue, help: 'Announces in light blue.' },
  },
  functions: [
    luaFunction({
      name: 'announce',
      params: [text(), ...STYLE],
      variadic: true,
      acts: true,
      help: 'Shows a line to many players, asleep or not. `flag` is a sum of `bc_` constants, and `colour` a number such as `0xFF8000`. Font arguments may follow, and are ignored.',
      run: (call, message, flag = 0, colour) => announceTo(call, audience(call, flag), message, flag, colour),
    }),
    luaFunction({
      name: 'mapannounce',
      params: [zone(), text(), ...STYLE],
      variadic: true,
      acts: true,
      help: 'As `announce`, to the players in a zone. Only the colour of `flag` counts.',
      run: (call, within, ...message) => announceTo(call, [...within.players], ...message),
    }),
    luaFunction({
      name: 'areaannounce',
      params: [...AREA, text(), ...STYLE],
      variadic: true,
      acts: true,
      help: 'As `mapannounce`, to the players in a rectangle of room `coords`.',
      run: (call, within, x1, z1, x2, z2, ...message) =>
        announceTo(call, playersIn(call, [within, x1, z1, x2, z2]), ...message),
    }),
    luaFunction({
      name: 'logmes',
      params: [text()],
      acts: true,
      help: "Writes a line to the server's log, with the prog's file and line, its default object and `ch`.",
      run(call, message) {
        const { subject, ch } = call.frame;
        const line = withoutControls(stripColour(message).replaceAll('\n', ' '));
        call.world.log('info', `${call.place}: ${line} (${subject.label}${ch ? `, with ${ch.label}` : ''})`);
      },
    }),
  ],
};
