import { expect } from 'vitest';
import { SLOTS } from '../../src/game/slots.js';
import { Simulation } from '../../src/server/simulation.js';
import { MOST_NESTING } from '../../src/world/item.js';
import { PLAYERS } from './fair.js';

const times = (list, member) => list.filter((each) => each === member).length;
const depthOf = (item) => (item.kind === 'object' ? 1 + depthOf(item.holder) : 0);

function* faultsOfItem(item) {
  if (!item.holder.ingame) yield 'its holder is gone';
  if (times(item.holder.items, item) !== 1) yield "it is not once in its holder's list";
  if (item.worn && item.holder !== item.carrier) yield 'it is worn by nobody';
  if (item.worn && item.holder.wearing?.(item.worn).length > SLOTS[item.worn].room) yield 'its slot is overfull';
  if (depthOf(item) > MOST_NESTING) yield 'it is packed too deeply';
  if (!Number.isInteger(item.amount) || item.amount < (item.key === 'mudlark-deposit' ? 0 : 1))
    yield `its amount is ${item.amount}`;
  if (!Number.isFinite(item.weight)) yield `its weight is ${item.weight}`;
}

function* faultsOfCharacter(ch) {
  if (!ch.room.ingame) yield 'its room is gone';
  if (times([...ch.room.mobs, ...ch.room.players], ch) !== 1) yield "it is not once in its room's list";
  if (ch.party && !ch.party.members.includes(ch)) yield 'its party does not list it';
  if (ch.dying) yield 'it is still dying';
  if (ch.pet && (!ch.pet.ingame || ch.pet.master !== ch)) yield 'its pet is not its own';
  if (ch.master && ch.master.pet !== ch) yield 'its master has another pet';
  for (const { now, max } of [ch.hp, ch.mana, ch.moves])
    if (!Number.isSafeInteger(now) || !Number.isSafeInteger(max)) yield `it has a pool at ${now} of ${max}`;
}

function* faultsOf(entity) {
  if (entity.kind === 'object') yield* faultsOfItem(entity);
  if (entity.kind === 'mob' || entity.kind === 'player') yield* faultsOfCharacter(entity);
  for (const item of entity.items ?? []) if (!item.ingame || item.holder !== entity) yield `it lists ${item.label}`;
  for (const each of entity.members ?? []) if (each.ingame === false) yield `it lists ${each.label}`;
  if (entity.kind !== 'room') return;
  for (const ch of [...entity.mobs, ...entity.players])
    if (!ch.ingame || ch.room !== entity) yield `it lists ${ch.label}`;
}

/** Empties the log. A prog's error is no fault. */
export function faults({ sim, world }): string[] {
  const found = sim.log.splice(0).filter((line) => /internal error|saving failed/.test(line));
  for (const entity of world.entities.values())
    for (const fault of faultsOf(entity)) found.push(`${entity.label}: ${fault}`);
  for (const { owner } of sim.engine.scripting.waiting) if (!owner.ingame) found.push(`a run outlives ${owner.label}`);
  for (const { owner, label, due } of world.scheduler.timers)
    if (owner?.ingame === false || !Number.isFinite(due)) found.push(`${label} of ${owner?.label} is due at ${due}`);
  return found;
}

/** Plays the steps, and fails at the first that leaves a fault, naming it and those just before it. */
export async function playSteps(game, steps, play, moreFaults = (_step) => []) {
  for (const [index, step] of steps.entries()) {
    await play(step);
    for (const name of PLAYERS) game.sim.read(name);
    const found = [...faults(game), ...moreFaults(step)];
    const latest = steps.slice(Math.max(0, index - 4), index + 1);
    if (found.length) throw new Error(`${found.join('\n')}\nafter\n${latest.map((s) => JSON.stringify(s)).join('\n')}`);
  }
}

const belongings = ({ items }) => items.map((item) => [item.key, item.amount, item.worn, belongings(item)]);
const wealth = ({ players }) =>
  PLAYERS.map((name) => players.get(name.toLowerCase())).map((player) => [player.gold, belongings(player)]);

/** Lets time pass, saves, and starts a second world from the saves, which it returns. */
export async function expectToCarryOn(game) {
  const { sim, world, store, source } = game;
  await sim.advance(70_000);
  world.tempVars.set('meddling', 0);
  for (const name of PLAYERS) await sim.player(name);
  expect(faults(game)).toEqual([]);
  expect(await sim.engine.saves.commit()).toBe(true);
  const next = await Simulation.start({ ...source, store, time: sim.clock.time });
  for (const name of PLAYERS) await next.engine.roster.enter(name, () => {});
  expect(next.log.filter((line) => !/\.lua:\d/.test(line))).toEqual([]);
  expect(faults({ sim: next, world: next.engine.world })).toEqual([]);
  expect(wealth(next.engine.world)).toEqual(wealth(world));
  return next;
}
