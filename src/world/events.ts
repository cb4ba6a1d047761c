import type { Character } from './character.js';
import type { Instance } from './instance.js';
import type { Mob } from './mob.js';
import type { Party } from './party.js';
import type { Player } from './player.js';
import type { Room } from './room.js';

/** What game systems can listen to, so that combat need not know of goals, nor goals of channels. */
export interface GameEvents {
  /** After the room has been shown. Taking over a linkdead character is not a login. */
  login: [player: Player];
  /** While the player is still in the world, and before they are saved. */
  logout: [player: Player];
  /** The connection has gone, and the player stays in the world, linkdead. */
  linkLost: [player: Player];
  /** A login has taken over a character that was still in the world, after the room has been shown. */
  reconnect: [player: Player];
  /** Before a character changes room, while it still counts as being in `from`. */
  moving: [ch: Character, from: Room, to: Room];
  /** After it has been shown the new room, and before that room's triggers. */
  moved: [ch: Character, from: Room];
  /** A reset or a prog has loaded a mob, with all that it carries. */
  spawn: [mob: Mob];
  fight: [ch: Character];
  damaged: [victim: Character, attacker: Character | undefined, amount: number];
  /** After the corpse is made. A mob is still in the game, and a player still where they fell. `credited` share the kill. */
  death: [victim: Character, killer: Character | undefined, credited: Player[]];
  /** A dead player is about to be sent to `fate.room`, which a listener may change. */
  revive: [player: Player, fate: { room: Room }];
  levelup: [player: Player];
  /** Both come before anyone is taken out of the party. */
  partyLeave: [party: Party, member: Player];
  partyDisband: [party: Party];
  /** It is gone, and its players are at its exit, not yet told. */
  instanceClosed: [instance: Instance];
  /** Something that admins may want to trace back. */
  audit: [text: string];
}
