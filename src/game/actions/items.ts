import { type Character, MOST_GOLD } from '../../world/character.js';
import type { Entity } from '../../world/entity.js';
import { Item } from '../../world/item.js';
import type { TriggerType } from '../../world/trigger-types.js';
import { fire, isHeard } from '../../world/triggers.js';
import { setItemTimer } from '../item-timers.js';
import { act, refuse } from '../messages.js';
import { holdsThings, isShut } from '../openings.js';
import { pile } from '../stacks.js';
import { coins } from './gold.js';
import { mayDropHere, mayTradeHere } from './zone-rules.js';

export const CARRY_LIMIT = 200;

/**
 * Fires an object's trigger before something is done with it. False if the prog cancels, or has moved the object or
 * anyone involved: the action was decided on a world that is gone.
 */
export function itemAllows(item: Item, type: TriggerType, ch: Character, other?: Entity): boolean {
  if (!isHeard(item, type, ch)) return true;
  const [{ holder, worn }, { room }] = [item, ch];
  if (fire(item, type, { ch, obj: item, other }) === 'stop') return false;
  const inPlace = [item, ch, other ?? ch].every((entity) => entity.ingame && entity.location === room);
  return inPlace && item.holder === holder && item.worn === worn;
}

export const handsAreFull = (ch: Character): boolean => ch.kind === 'player' && ch.items.length >= CARRY_LIMIT;

export function belongsToAnother(item: Item, ch: Character): boolean {
  const { owner } = item.def;
  return !!owner && ch.kind === 'player' && owner.toLowerCase() !== ch.key;
}

const isCash = (item: Item): boolean => item.def.type === 'money' && !item.items.length;
const worthOf = (item: Item): number => item.def.value * item.amount;

/** Puts an object in someone's pack, or at their feet if they cannot take it. No trigger fires. */
export function bounce(item: Item, ch: Character, tell?: () => void): void {
  const fitsPurse = isCash(item) && ch.gold + worthOf(item) <= MOST_GOLD;
  const isRefused = item.is('notake') || belongsToAnother(item, ch) || (item.holder !== ch && handsAreFull(ch));
  if (fitsPurse) {
    ch.gold += worthOf(item);
    item.extract();
    ch.send(`You receive ${coins(worthOf(item))}.`);
    return;
  }
  item.moveTo(isRefused ? ch.room : ch);
  if (tell) tell();
  else act({ actor: ch, item }, isRefused ? '$p lands at your feet.' : 'You receive $p.');
  pile(item);
}

function whyNotTake(ch: Character, item: Item): string | undefined {
  const container = item.holder instanceof Item ? item.holder.def : undefined;
  if (item.is('notake')) return 'You cannot take $p.';
  const isAnothersCorpse =
    container?.type === 'corpse' && !!container.owner && container.owner.toLowerCase() !== ch.key;
  if (isAnothersCorpse || belongsToAnother(item, ch)) return 'You cannot take $p: it belongs to someone else.';
  const isTooMuch = isCash(item) ? ch.gold + worthOf(item) > MOST_GOLD : handsAreFull(ch);
  return isTooMuch ? 'You cannot carry any more.' : undefined;
}

/** From the floor, or from the container that it is in. */
export function take(ch: Character, item: Item): boolean {
  const container = item.holder instanceof Item ? item.holder : undefined;
  const scene = { actor: ch, item, otherItem: container };
  if (!whyNotTake(ch, item) && !itemAllows(item, 'get', ch, container)) return false;
  const reason = whyNotTake(ch, item);
  if (reason) return refuse(ch, reason, scene);
  const from = container ? ' from $P' : '';
  if (isCash(item)) {
    ch.gold += worthOf(item);
    item.extract();
    act({ ...scene, text: coins(worthOf(item)) }, `You get $t${from}.`, `$n gets $p${from}.`);
  } else {
    item.moveTo(ch);
    act(scene, `You get $p${from}.`, `$n gets $p${from}.`);
  }
  if (container?.def.type === 'corpse' && container.def.owner && !container.items.length) container.extract();
  return true;
}

export function canLetGo(ch: Character, item: Item): boolean {
  return !item.is('nodrop') || ch.kind === 'mob' || refuse(ch, 'You cannot let go of $p.', { item });
}

export function drop(ch: Character, item: Item): boolean {
  if (
    !mayDropHere(ch) ||
    !canLetGo(ch, item) ||
    !itemAllows(item, 'drop', ch) ||
    !itemAllows(item, 'dropon_ground', ch)
  )
    return false;
  item.moveTo(ch.room);
  act({ actor: ch, item }, 'You drop $p.', '$n drops $p.');
  const melts = item.is('melt-drop') && !item.is('precious');
  if (melts && item.ingame && item.holder === ch.room && !item.def.expires) setItemTimer(item, 1);
  return true;
}

function fits(item: Item, container: Item): boolean {
  const { capacity = Number.POSITIVE_INFINITY, heaviest = Number.POSITIVE_INFINITY } = container.def;
  const hasRoom = container.items.length < CARRY_LIMIT && container.load + item.weight <= capacity;
  return hasRoom && item.weight <= heaviest && item.fitsInside(container);
}

/** Sphere's pair of triggers, which hear of it whether or not the other object is a container. */
function mayDropOn(ch: Character, item: Item, other: Item): boolean {
  const [{ holder }, { holder: place }] = [item, other];
  ch.targ = other;
  const isAllowed = itemAllows(item, 'dropon_item', ch, other) && itemAllows(other, 'dropon_self', ch, item);
  return isAllowed && item.holder === holder && !item.worn && other.holder === place;
}

export function put(ch: Character, item: Item, container: Item): boolean {
  const scene = { actor: ch, item, otherItem: container };
  const obstacle = (): string | undefined =>
    isShut(container) ? '$P is closed.' : fits(item, container) ? undefined : '$p will not fit in $P.';
  if (item === container) return refuse(ch, 'You cannot put $p inside itself.', scene);
  const reason = holdsThings(container) ? obstacle() : undefined;
  if (reason) return refuse(ch, reason, scene);
  if (container.carrier !== ch && !mayDropHere(ch)) return false;
  if (!canLetGo(ch, item) || !mayDropOn(ch, item, container)) return false;
  if (!holdsThings(container)) return refuse(ch, '$P is not a container.', scene);
  if (!itemAllows(item, 'put', ch, container)) return false;
  const newReason = obstacle();
  if (newReason) return refuse(ch, newReason, scene);
  item.moveTo(container);
  const place = container.is('surface') ? 'on' : 'in';
  act(scene, `You put $p ${place} $P.`, `$n puts $p ${place} $P.`);
  return true;
}

function handOver(ch: Character, item: Item, target: Character): void {
  item.moveTo(target);
  act({ actor: ch, item, target }, 'You give $p to $N.', '$n gives $p to $N.', '$n gives you $p.');
}

function whyNotGive(ch: Character, item: Item, target: Character): string | undefined {
  if (target === ch) return 'You already have $p.';
  // A reward from a mob must reach the player, however much they carry.
  if (ch.kind === 'player' && handsAreFull(target)) return '$N cannot carry any more.';
  return belongsToAnother(item, target) ? 'You cannot give $p to $N: it belongs to someone else.' : undefined;
}

export function give(ch: Character, item: Item, target: Character): boolean {
  const scene = { item, target };
  const reason = whyNotGive(ch, item, target);
  if (reason) return refuse(ch, reason, scene);
  if (!mayTradeHere(ch, target) || !canLetGo(ch, item) || !itemAllows(item, 'give', ch, target)) return false;
  ch.targ = target;
  if (!itemAllows(item, 'dropon_char', ch, item) || !target.ingame || target.room !== ch.room) return false;
  const newReason = whyNotGive(ch, item, target);
  if (newReason) return refuse(ch, newReason, scene);
  handOver(ch, item, target);
  const holdsIt = (): boolean => item.ingame && item.holder === target;
  if (holdsIt() && fire(target, 'give', { ch, obj: item }) === 'stop' && holdsIt() && ch.ingame) {
    handOver(target, item, ch);
    return false;
  }
  return true;
}
