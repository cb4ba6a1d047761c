import type { Character } from '../../world/character.js';
import type { Link, Player } from '../../world/player.js';
import { switches } from './switches.js';

export const PLAYER_FLAGS = switches('flag', {
  afk: ['Away from the keyboard.'],
  helper: ['Looks after new players, and hears `helperinfo`.'],
  killer: ['Has killed a player outside an arena or a raid, and has not died since.'],
  nochannels: ['May not speak on channels or write notes.'],
  thief: ['Has been caught stealing, and has not died since.'],
  traitor: ['Left a clan while it was being raided, and needs an invitation to join any.'],
});

/** The connections whose lines are going into a note or an answer, and not to the game. */
export const EDITING = new WeakSet<Link>();

export const isWriting = ({ link }: Player): boolean => !!link && EDITING.has(link);

/** Connected, and able to act. */
export const isActive = (player: Player): boolean => !!player.link && !isWriting(player);

const SHOWN = [PLAYER_FLAGS.afk, PLAYER_FLAGS.helper, PLAYER_FLAGS.killer, PLAYER_FLAGS.thief, PLAYER_FLAGS.traitor];

/** The flags that others can see. */
export function marksOf(player: Player): string[] {
  return [
    ...SHOWN.filter((flag) => flag.isOn(player)).map(({ name }) => name),
    ...(isWriting(player) ? ['writing'] : []),
  ];
}

/** True, and says so, if an admin has taken its voice. */
export function isSilenced(ch: Character): boolean {
  if (!PLAYER_FLAGS.nochannels.isOn(ch)) return false;
  ch.send('You cannot: an admin has barred you from the channels and boards.');
  return true;
}
