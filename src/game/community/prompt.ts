import { closeColour } from '../../text/colour.js';
import { SHORT_DIRECTION } from '../../world/directions.js';
import type { Player } from '../../world/player.js';
import { Slice } from '../../world/slice.js';
import { obviousExits } from '../descriptions.js';
import { toNextLevel } from '../progress.js';
import { canSeeIn } from '../visibility.js';

export const USUAL_PROMPT = '<%h/%Hhp %m/%Mm %v/%Vmv>';

/** How a player's screen is laid out. An empty prompt is the usual one, and 0 lines is no paging. */
export const DISPLAY = new Slice('display', () => ({ prompt: '', pageLines: 0 }));

const ifLit = (show: (player: Player) => string) => (player: Player) =>
  canSeeIn(player, player.room) ? show(player) : '?';

export const PROMPT_CODES: Record<string, [meaning: string, show: (player: Player) => string | number]> = {
  h: ['health', ({ hp }) => hp.now],
  H: ['full health', ({ hp }) => hp.max],
  m: ['mana', ({ mana }) => mana.now],
  M: ['full mana', ({ mana }) => mana.max],
  v: ['moves', ({ moves }) => moves.now],
  V: ['full moves', ({ moves }) => moves.max],
  x: ['experience', ({ experience }) => experience],
  X: ['experience to the next level', toNextLevel],
  l: ['level', ({ level }) => level],
  g: ['gold', ({ gold }) => gold],
  a: ['alignment', ({ align }) => align],
  f: ["your foe's health in percent", ({ opponent }) => (opponent ? `${opponent.hp.percent}%` : '')],
  r: ['room', ifLit(({ room }) => closeColour(room.name))],
  z: ['zone', ({ room }) => closeColour(room.zone.name)],
  e: [
    'exits',
    ifLit(({ room }) =>
      obviousExits(room)
        .map(({ direction }) => SHORT_DIRECTION[direction])
        .join(' '),
    ),
  ],
  c: ['a new line', () => '\n'],
  '%': ['a percent sign', () => '%'],
};

export function promptOf(player: Player): string {
  const { prompt } = DISPLAY.of(player);
  const { hp, mana, moves } = player;
  // Nearly every reply ends with the usual one, so it is spared the parsing.
  if (!prompt) return `<${hp.now}/${hp.max}hp ${mana.now}/${mana.max}m ${moves.now}/${moves.max}mv> `;
  return `${prompt.replace(/%(.)/g, (whole, code: string) => String(PROMPT_CODES[code]?.[1](player) ?? whole))} `;
}
