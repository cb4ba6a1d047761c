import { CARRY_LIMIT } from '../../../game/actions/items.js';
import { hurt } from '../../../game/combat/damage.js';
import { describeSpan } from '../../../game/instances/countdown.js';
import { rent } from '../../../game/items/rentals.js';
import { actTo } from '../../../game/messages.js';
import { Item, type ItemTemplate } from '../../../world/item.js';
import type { Player } from '../../../world/player.js';
import { Refusal } from '../../../world/refusal.js';
import type { Call } from '../../call.js';
import { type Family, luaFunction } from '../declare.js';
import { integer, itemTemplate, optional } from '../params.js';
import { onlinePlayer } from '../world-events-attach.js';
import { partyMembers } from './warping.js';

const TEN_YEARS = 10 * 365 * 86_400;
const ARTICLE = /^((?:@x\d{1,3}|@[A-Za-z])*)(?:an?|the|some) /i;

function heal(player: Player, health: number, mana: number): void {
  player.mana.now += mana;
  player.changed();
  if (health < 0) hurt(player, { amount: -health });
  else player.hp.now += health;
}

function loadOnto(call: Call, template: ItemTemplate): Item {
  const { player } = call;
  if (template.def.flags.includes('notake') || template.def.type === 'money')
    throw new Refusal(`object "${template.key}" cannot be carried`);
  call.countLoad(template.live.size, player.items.length);
  return new Item(template, player);
}

const MEMBER_LISTS = [
  ['partymembername', (player: Player) => player.name],
  ['partymembercid', (player: Player) => player.gid],
  ['partymemberaid', (player: Player) => player.gid],
] as const;

export const ATTACHED_PLAYER: Family = {
  title: "Health, objects and parties under Hercules' names",
  functions: [
    luaFunction({
      name: 'heal',
      params: [integer('health', -1e9, 1e9), optional(integer('mana', -1e9, 1e9))],
      acts: true,
      help: 'Gives `ch` health and mana, with no message. Negative amounts are taken, and can kill.',
      run: (call, health, mana = 0) => heal(call.player, health, mana),
    }),
    luaFunction({
      name: 'percentheal',
      params: [integer('health', -100, 100), optional(integer('mana', -100, 100))],
      acts: true,
      help: 'As `heal`, in percent of their most, with fractions dropped.',
      run: ({ player }, health, mana = 0) =>
        heal(player, Math.trunc((player.hp.max * health) / 100), Math.trunc((player.mana.max * mana) / 100)),
    }),
    luaFunction({
      name: 'checkweight',
      params: [itemTemplate(), optional(integer('count', 0))],
      returns: 'boolean',
      help: `Whether \`ch\` could pick up that many more of an object. A player holds ${CARRY_LIMIT} things, whatever they weigh.`,
      run: ({ player }, { def }, count = 1) =>
        !def.flags.includes('notake') && player.items.length + count <= CARRY_LIMIT,
    }),
    luaFunction({
      name: 'getnameditem',
      params: [itemTemplate(), onlinePlayer],
      returns: 'OBJ?',
      acts: true,
      help: 'Gives `ch` an object signed by a player, so that "a sword" is "Ann\'s sword". `nil` if that player is not in the game.',
      run(call, template, signer) {
        if (!signer) return undefined;
        const item = loadOnto(call, template);
        const name = `${signer.name}'s ${item.name.replace(ARTICLE, '$1')}`;
        item.alter({ name, long: `${name} lies here.`, keywords: `${item.keywords} ${signer.key}` });
        return item;
      },
    }),
    luaFunction({
      name: 'rentitem',
      params: [itemTemplate(), integer('seconds', 1, TEN_YEARS)],
      returns: 'OBJ',
      acts: true,
      help: 'Gives `ch` an object that they cannot drop, give or sell. It vanishes after that many real seconds, online or not, with warnings an hour, ten minutes and a minute before.',
      run(call, template, seconds) {
        const [{ player }, item] = [call, loadOnto(call, template)];
        rent(item, player.name, seconds);
        actTo([player], 'You have $p for $t.', { actor: player, item, text: describeSpan(seconds * 1000) });
        return item;
      },
    }),
    luaFunction({
      name: 'getpartyleader',
      params: [partyMembers, optional(integer('type', 0, 5))],
      returns: 'any',
      help: 'The name of the leader of a party, or of that of `ch`; or by `type` their `gid` (1 or 2), class (3), zone (4) or level (5). With no such party, `"null"` for the name and -1 for the rest.',
      run(_, [leader], type = 0) {
        if (!leader) return type ? -1 : 'null';
        return [leader.name, leader.gid, leader.gid, leader.class, leader.room.zone.key, leader.level][type];
      },
    }),
    luaFunction({
      name: 'getpartymember',
      params: [partyMembers, optional(integer('type', 0, 2))],
      returns: 'any[]',
      acts: true,
      help: "A list of the members' names, the leader first, or with `type` 1 or 2 their `gid`s. It is also put in `TEMPVAR.partymembername`, `partymembercid` or `partymemberaid`, and its length in `TEMPVAR.partymembercount`.",
      run({ world: { tempVars } }, members, type = 0) {
        const [name, fieldOf] = MEMBER_LISTS[type as 0 | 1 | 2];
        const list = members.map((member) => fieldOf(member));
        tempVars.set(name, { table: list.map((value, index) => [index + 1, value]) });
        tempVars.set('partymembercount', list.length);
        return list;
      },
    }),
  ],
};
