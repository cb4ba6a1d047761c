/** Gives everything in the fair a prog on each of its triggers, which interferes at random. */
import fc from 'fast-check';
import { builtInRules } from '../../src/content/built-in-rules.js';
import { needsPhrase, TRIGGER_TYPES, TRIGGERS } from '../../src/world/trigger-types.js';
import { fairContent, openFair, PLAYERS } from './fair.js';
import { one } from './runs.js';

/** It makes nothing, so whatever is doubled was doubled by the engine. */
const MEDDLE = `if math.random(1000) > (TEMPVAR.meddling or 0) then return false end
local function any(list) return list[math.random(#list)] end
local function about() return any{ch or I, self or I, obj or I, ARGO or I, I, I} end
local rooms = {"y-yard", "y-yard", "y-hall", "y-pit"}
local deeds = {
  function() end,
  function() wait(math.random(3)) end,
  function() about():REMOVE() end,
  function() about():REMOVE() end,
  function() giveexp(ch, 50000) end,
  function() damage(about(), 100000) end,
  function() damage(about(), 100000) end,
  function() transfer(about(), any(rooms)) end,
  function() about().P = getroom(any(rooms)) end,
  function() about().CONT = about() end,
  function() about().CONT = randchar() end,
  function() force(about(), any{"drop all", "get all", "put all bag", "give all bob", "remove all", "wear all", "flee",
    "drop 400 gold", "get all corpse", "eat bread", "kill guard", "north"}) end,
  function() ARGN1, ARGN2, ARGN3 = any{0, -1, 1e15, 0.5}, any{0, -1, 1e15}, any{0, -1, 1e15} end,
  function() about().ACTION = -1 end,
  function() markForDelete() end,
  function() about().gold = 0 end,
  function() mes("Well?") menu("Yes", "No") end,
  function() adddelay(1) initnpctimer() donpcevent("::x") end,
}
for _ = 1, math.random(2) do pcall(any(deeds)) end
return any{true, false, false, 0}`;

const triggersAmong = (types) => (holder) =>
  types
    .filter((type) => TRIGGERS[type].on[holder])
    .map((type) => {
      const kind = TRIGGERS[type].on[holder];
      return { type, prog: 'meddle', phrase: needsPhrase(kind) ? (kind === 'cron' ? '* * * * *' : '1000') : undefined };
    });

export const { spells, skills } = Object.fromEntries(
  ['spells', 'skills'].map((kind) => [kind, Object.assign({}, ...builtInRules().zones.map((zone) => zone[kind]))]),
);

function withTriggers({ content, files }, types) {
  const zone = structuredClone(content.zones[0]);
  const triggersOn = triggersAmong(types);
  Object.assign(zone, structuredClone({ spells, skills }), { triggers: triggersOn('zone') });
  for (const holder of ['room', 'mob', 'object', 'spell', 'skill', 'resource'])
    for (const def of Object.values(zone[`${holder}s`])) def.triggers = [...def.triggers, ...triggersOn(holder)];
  zone.events.all = { for: ['players'], types: [], triggers: [...triggersOn('player'), ...triggersOn('mob')] };
  return { content: { ...content, zones: [zone] }, files };
}

/** All types at a low rate, or a few at a high one, so that the frequent ones do not always spoil the rest's turn. */
export const meddlers = fc.oneof(
  fc.record({ types: one(TRIGGER_TYPES), perThousand: one(10, 40, 150) }),
  fc.record({ types: fc.subarray(TRIGGER_TYPES, { minLength: 20, maxLength: 30 }), perThousand: one(200, 500) }),
  fc.record({ types: fc.subarray(TRIGGER_TYPES, { minLength: 6, maxLength: 12 }), perThousand: one(800) }),
);

/** A prog to take its place, which does any of these statements to what its trigger is about. */
export const wildProg = (statements: string[]) => `if math.random(1000) > (TEMPVAR.meddling or 0) then return false end
P1, P2, M1, M2, O1, O2 = ch, randchar(), self or ARGO, ARGO or ch, obj or I, ARGO or obj
R1, R2, Z, A, G, INST = room, getroom("y-hall"), room and room.zone, ch and ch.account, ch and ch.party, instance
local deeds = { ${statements.map((each) => `function() ${each} end`).join(',\n')} }
for _ = 1, 3 do pcall(deeds[math.random(#deeds)]) end
local extremes = {
  function() ch.gold = 1e12 end,
  function() O1.AMOUNT = 1e6 end,
  function() O1.value = 2e9 end,
  function() O1.uses = 0 end,
  function() O1.timer = 1 end,
  function() I:REMOVE() end,
  function() ARGO:REMOVE() end,
  function() disablenpc(M1) end,
  function() addpet(ch, M1) end,
  function() ch.position = "sleeping" end,
}
if math.random(2) == 1 then pcall(extremes[math.random(#extremes)]) end
return math.random(5) == 1`;

export const meddlesomeContent = () => fairContent({ meddle: MEDDLE });

/** The fair, with players who know every spell and skill. */
export async function openMeddlesomeFair(source, seed: number, { types, perThousand }) {
  const game = await openFair(withTriggers(source, types), seed);
  const lessons = Object.keys({ ...spells, ...skills }).map((known) => `setskill(ch, "${known}", 80)`);
  for (const name of PLAYERS) await game.lua(name, lessons.join(' '));
  game.world.tempVars.set('meddling', perThousand);
  return game;
}
