import { clanOf, findClan, setClan } from '../../../game/community/clans.js';
import { explored, exploredHere } from '../../../game/community/explored.js';
import { plain } from '../../../text/literal.js';
import { hint } from '../../../text/suggest.js';
import type { Character } from '../../../world/character.js';
import type { Item } from '../../../world/item.js';
import { Mob } from '../../../world/mob.js';
import { Player } from '../../../world/player.js';
import { Refusal } from '../../../world/refusal.js';
import type { Room } from '../../../world/room.js';
import { type Properties, readable, settable } from '../declare.js';
import { optional, text } from '../params.js';

export const MEMBER_PROPERTIES: Properties<Character> = {
  clan: settable(
    optional(text('clan')),
    "The name that its clan is defined under, or empty. A player's can be set.",
    (ch) => (ch instanceof Mob ? ch.def.clan?.toLowerCase() : clanOf(ch)?.key) ?? '',
    (ch, given = '') => {
      if (!(ch instanceof Player)) throw new Refusal("a mob's clan is set in its area file");
      const key = plain(given).toLowerCase();
      const clan = findClan(ch.world, key);
      if (key && !clan)
        throw new Refusal(`there is no clan "${key}"${hint(key, ch.world.library.all('clans').keys())}`);
      setClan(ch, clan);
    },
  ),
  explored: readable('integer', 'How many rooms a player has been in.', explored),
  exploredhere: readable('integer', 'How many rooms of this zone a player has been in.', exploredHere),
};

export const CLAN_ITEM_PROPERTIES: Properties<Item> = {
  clan: readable('string', 'The clan that it belongs to, or empty.', (item) => item.def.clan ?? ''),
};

export const GUILD_PROPERTIES: Properties<Room> = {
  guild: readable('string', 'The class whose guild it is, or empty.', (room) => room.def.guild ?? ''),
};
