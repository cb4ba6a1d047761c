import type { Character } from '../../world/character.js';
import { Exit } from '../../world/room.js';
import { fire } from '../../world/triggers.js';
import type { DoorState } from '../../world/vocabulary.js';
import { act, actToRoom, refuse, type Scene } from '../messages.js';
import { doorName, type Opening, setState, stateOf } from '../openings.js';
import { itemAllows } from './items.js';
import { isStillIn } from './movement.js';

export type DoorVerb = 'open' | 'close' | 'lock' | 'unlock';

interface Turn {
  to: DoorState;
  /** Why not, for each state that it cannot start from. */
  refusals: Partial<Record<DoorState, string>>;
  needsKey?: boolean;
  /** What the far side notices. */
  heard: string;
}

const TURNS: Record<DoorVerb, Turn> = {
  open: { to: 'open', refusals: { open: 'already open', locked: 'locked' }, heard: 'opens' },
  close: { to: 'closed', refusals: { closed: 'already closed', locked: 'already closed' }, heard: 'closes' },
  lock: { to: 'locked', refusals: { open: 'not closed', locked: 'already locked' }, needsKey: true, heard: 'clicks' },
  unlock: {
    to: 'closed',
    refusals: { open: 'not closed', closed: 'already unlocked' },
    needsKey: true,
    heard: 'clicks',
  },
};

export function operate(ch: Character, verb: DoorVerb, opening: Opening): boolean {
  const { to, refusals, needsKey, heard } = TURNS[verb];
  const isDoor = opening instanceof Exit;
  const [it, scene]: [string, Scene] = isDoor ? ['the $t', { text: doorName(opening) }] : ['$p', { item: opening }];
  const state = stateOf(opening);
  if (!state) return refuse(ch, isDoor ? 'There is no door there.' : `You cannot ${verb} $p.`, scene);
  if (refusals[state]) return refuse(ch, `${it} is ${refusals[state]}.`, scene);
  const { key } = opening.def;
  if (needsKey && !key) return refuse(ch, `${it} has no keyhole.`, scene);
  if (needsKey && !ch.items.some((item) => item.key === key))
    return refuse(ch, `You do not have the key to ${it}.`, scene);
  const { room } = ch;
  const direction = isDoor ? opening.direction : undefined;
  const allowed = isDoor
    ? fire(room, verb, { ch, direction, text: direction }) !== 'stop'
    : itemAllows(opening, verb, ch);
  if (!allowed || !isStillIn(ch, room) || stateOf(opening) !== state) return false;
  setState(opening, to);
  act({ ...scene, actor: ch }, `You ${verb} ${it}.`, `$n ${verb}s ${it}.`);
  const far = isDoor ? opening.otherSide : undefined;
  if (far) actToRoom(far.from, `The $t ${heard}.`, { text: doorName(far) });
  return true;
}
