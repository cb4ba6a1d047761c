import { stripColour } from '../../text/colour.js';
import { CORPSE_KEY } from '../../world/built-in-objects.js';
import type { Character } from '../../world/character.js';
import { Item, type ItemTemplate } from '../../world/item.js';
import { Mob } from '../../world/mob.js';
import { Player } from '../../world/player.js';
import { fire } from '../../world/triggers.js';
import { pileGold } from '../actions/gold.js';
import { relocate } from '../actions/movement.js';
import { interrupt } from '../activity.js';
import { removeAffect } from '../affects.js';
import { groupHere, principalOf } from '../groups.js';
import { setItemTimer } from '../item-timers.js';
import { actToRoom } from '../messages.js';
import { experienceForKill, gainExperience, RECORD } from '../progress.js';
import { disengage } from './fight.js';

const CORPSE_SECONDS = 300;
const ROT_SECONDS = 300;

/** A player's corpse is theirs alone, is saved, and lasts until they have emptied it. */
function makeCorpse(victim: Character): void {
  const { room, world } = victim;
  const isPlayer = victim instanceof Player;
  if (isPlayer && !victim.items.length && !victim.gold) return;
  const corpse = new Item(world.itemTemplates.get(CORPSE_KEY) as ItemTemplate, room);
  // The newest comes first, so that `corpse` means the one just made.
  room.items.unshift(room.items.pop() as Item);
  const name = `the corpse of ${victim.name}`;
  corpse.alter({
    name,
    long: `The corpse of ${victim.name} lies here.`,
    keywords: `corpse ${stripColour(victim.keywords)}`,
    level: victim.level,
  });
  if (isPlayer) corpse.alter({ owner: victim.name });
  else setItemTimer(corpse, CORPSE_SECONDS);
  corpse.touched = isPlayer;
  for (const item of [...victim.items]) {
    if (item.is('stock') && !item.touched) continue;
    item.moveTo(item.fitsInside(corpse) ? corpse : room);
    if (item.is('rot-death') && !item.is('precious') && !item.def.expires) setItemTimer(item, ROT_SECONDS);
    if (item.is('vis-death')) item.alter({ flags: item.def.flags.filter((flag) => flag !== 'vis-death') });
  }
  if (victim.gold) pileGold(corpse, victim.gold).touched = isPlayer || (victim instanceof Mob && victim.touched);
  victim.gold = 0;
}

function reward(victim: Mob, players: Player[]): void {
  // A group earns more in all than one would alone, so that helping never costs much.
  const share = (1 + 0.4 * (players.length - 1)) / players.length;
  const strongest = Math.max(...players.map((player) => player.level));
  for (const player of players) {
    if (!player.ingame) continue;
    RECORD.edit(player).kills++;
    if (!victim.is('noalign'))
      player.align = Math.max(-1000, Math.min(1000, player.align - Math.round(victim.align / 50)));
    if (victim.room.is('noexp')) continue;
    gainExperience(player, Math.round(experienceForKill(Math.max(player.level, strongest - 5), victim.level) * share));
  }
}

function revive(player: Player, fellIn: Character['room']): void {
  for (const affect of player.affects) removeAffect(player, affect, { quietly: true });
  player.hp.now = Math.ceil(player.hp.max / 2);
  player.position = 'standing';
  player.dying = false;
  RECORD.edit(player).deaths++;
  // A listener may have sent them to a place of its own.
  if (player.room !== fellIn) return;
  const fate = { room: player.world.recallRoom };
  player.world.events.emit('revive', player, fate);
  relocate(player, fate.room, { arriving: '$n appears, pale and shaken.' });
}

export function die(victim: Character, killer: Character | undefined): void {
  if (victim.dying) return;
  const principal = killer && principalOf(killer);
  const credited = principal?.room === victim.room ? groupHere(principal).filter((each) => each instanceof Player) : [];
  victim.dying = true;
  disengage(victim);
  interrupt(victim);
  victim.position = 'standing';
  fire(victim, 'death', { ch: killer });
  const isSport = victim instanceof Player && (victim.room.is('arena') || victim.room.is('nopenalty'));
  for (const item of isSport ? [] : victim.equipment) fire(item, 'unequip', { ch: victim, obj: item });
  if (victim instanceof Player) {
    victim.send(
      `@RYou have been killed!@n${isSport || !(victim.items.length || victim.gold) ? '' : ' What you had is in your corpse, where you fell.'}`,
    );
    if (!isSport && victim.ingame) makeCorpse(victim);
  } else if (victim.ingame) makeCorpse(victim);
  const { room } = victim;
  actToRoom(room, '$t is dead!', { target: victim, text: victim.name });
  victim.world.events.emit('death', victim, killer?.ingame ? killer : undefined, credited);
  if (victim instanceof Mob) {
    const wasWild = principalOf(victim) === victim;
    victim.extract();
    if (wasWild) reward(victim, credited);
  } else if (victim.ingame) revive(victim as Player, room);
}
