import { closeColour } from '../../text/colour.js';
import type { Character } from '../../world/character.js';
import { Player } from '../../world/player.js';
import type { World } from '../../world/world.js';
import { principalOf } from '../groups.js';
import { TOP_LEVEL, toNextLevel } from '../progress.js';
import { settleOutcast } from './clans.js';
import { watchBriefMoves } from './config.js';
import { explore, explored } from './explored.js';
import { sendNews } from './info.js';
import { lootAfterKill } from './looting.js';
import { mentionUnread } from './note-reading.js';
import { PLAYER_FLAGS } from './player-flags.js';
import { isRaider, watchRaids, withdrawFromRaid } from './raids.js';

/** Those in the room have seen it for themselves. */
const awayFrom = (subject: Player) => (player: Player) => player.room !== subject.room;

function onLogin(player: Player): void {
  if (player.link?.resumed) return;
  if (!explored(player) && !player.experience)
    sendNews(player.world, 'newbies', `${player.name} is new here.`, awayFrom(player));
  explore(player);
  PLAYER_FLAGS.afk.set(player, false);
  settleOutcast(player);
  mentionUnread(player);
}

function onLevel(player: Player): void {
  // Of several levels gained at once, only the last is news.
  if (toNextLevel(player) || player.level >= TOP_LEVEL)
    sendNews(player.world, 'levels', `${player.name} has reached level ${player.level}.`, awayFrom(player));
}

function onDeath(victim: Character, killer: Character | undefined): void {
  if (!(victim instanceof Player)) return;
  const principal = killer && principalOf(killer);
  const slayer = principal instanceof Player && principal !== victim ? principal : undefined;
  const how = killer && killer !== victim ? `was killed by ${closeColour((slayer ?? killer).name)}` : 'has died';
  sendNews(victim.world, slayer ? 'pkdeaths' : 'deaths', `${victim.name} ${how}.`, awayFrom(victim));
  if (!victim.room.is('arena')) {
    const isFairGame = PLAYER_FLAGS.killer.isOn(victim) || PLAYER_FLAGS.thief.isOn(victim) || isRaider(victim);
    if (slayer && !isFairGame && !isRaider(slayer)) PLAYER_FLAGS.killer.set(slayer, true);
    for (const flag of [PLAYER_FLAGS.killer, PLAYER_FLAGS.thief]) flag.set(victim, false);
  }
  withdrawFromRaid(victim);
}

export function startCommunity(world: World): void {
  world.events.on('login', onLogin);
  world.events.on('levelup', onLevel);
  world.events.on('death', onDeath);
  world.events.on('death', lootAfterKill);
  world.events.on('moved', (ch) => ch instanceof Player && explore(ch));
  watchBriefMoves(world);
  watchRaids(world);
}
