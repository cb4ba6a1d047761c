/** A short game that leaves something in every kind of document, field and slice. The fixtures are its saves. */
import { runCommand } from '../../src/server/control/commands.js';
import { hashPassword } from '../../src/server/passwords.js';
import { simulate, yardWorld } from '../support/world.js';

export const SAMPLE_TIME = Date.UTC(2030, 0, 7, 12);
export const SAMPLE_PASSWORD = 'correct horse';

const AREA = {
  rooms: {
    'y-yard': { mobs: [{ mob: 'y-guard', inventory: ['y-bread'] }] },
    'y-crypt': { name: 'The Crypt', exits: { up: 'y-yard' } },
  },
  mobs: { 'y-guard': { shop: { buys: ['weapon'] }, flags: ['teacher', 'trainer'] } },
  objects: { 'y-sword': { value: 100 } },
  events: { lucky: { triggers: [{ type: 'GetHit', lua: 'ARGN1 = 0' }] } },
  resources: [{ object: 'y-key', skill: 'mining', rooms: ['y-hall'] }],
  clans: { gulls: { name: 'the Gulls', leaders: ['Ann'], open: true } },
  instances: { 'y-crypt': { name: 'the crypt', rooms: ['y-crypt'], exit: 'y-hall', cooldown: 3600 } },
  goals: {
    chores: {
      name: 'Chores',
      tasks: [
        { id: 'sweep', name: 'Sweep', reward: { qp: 2 } },
        { id: 'cull', name: 'Cull', kills: [{ mob: 'y-cat', count: 2 }], hints: ['Look low.'], time: 600 },
      ],
    },
  },
};
const PROGS = { ring: 'VAR.rung = (VAR.rung or 0) + 1', noisy: 'echo("Noise.")' };
const SETTINGS = 'start: y-yard\npasswordCost: 10\noutfit: [y-key]\n';

export const sampleWorld = () => yardWorld(AREA, PROGS, { 'mudlark.yaml': SETTINGS });

export const control = ({ sim }, line: string) =>
  runCommand({ engine: sim.engine, admin: { name: 'the shell', readonly: false, owned: new Set() } }, line);

const AS_ANN = [
  'TAG.list = {1, 2.0, 0.5, "é", {deep = true}} ch.account.TAG.seen = true VAR.big = 9007199254740993',
  'room.zone.TAG.weather = "rain" getroom("y-hall").TAG.lever = "down" getmob("guard").TAG.bribed = 1',
  'ch.gold = 70 giveexp(ch, 5) savepoint("y-hall") rentitem("y-bread", 7200) oload("y-bag") oload("y-sword")',
  'local sword = oload("y-sword", 0, "wear") sword.name = "Biter" sword.TAG.notches = 4 addstats(sword, "str", 1)',
  'opengoal(ch, "chores") completetask(ch, "chores", "sweep") givehint(ch, "chores", "cull", 1)',
  'damage(mload("y-cat"), 1000) addaffect(ch, "armor", 600)',
  'local cat = mload("y-cat") cat.name = "Tib" cat.TAG.fed = true addpet(ch, cat) addaffect(cat, "sanctuary") oload("y-key", 0, nil, cat)',
  'ch:EVENTS("+lucky") room:EVENTS("+lucky") setskill(ch, "kick", 60)',
  'local keys = oload("y-key") keys.AMOUNT, keys.MORE, keys.LINK = 3, 7, ch VAR.keys = keys.UID',
  'addtimer(60000, "ring") detachrid() addtimer(60000, "ring")',
  'createInstance("y-crypt") addInstancePlayer(ch) moveAllPlayers("y-crypt")',
];
const ANN_TYPES = [
  ...[
    'up',
    'race elf',
    'class cleric',
    'practice cure light',
    'train hp',
    'put key bag',
    'sell 1.sword',
    'give 2 gold guard',
  ],
  ...['clan join gulls', 'alias hi say hello', 'config brief on', 'prompt <%h>', 'pagesize 50', 'wimpy 3'],
  ...['note write all', 'Welcome', 'Mind the cat.', '.', 'note 1', 'note write all', 'Later', 'Half of it', '~k'],
];

export async function playSample(store) {
  const game = await simulate(sampleWorld(), { store, time: SAMPLE_TIME });
  const { ann, bob, lua, world, sim } = game;
  const replies = AS_ANN.map(lua);
  for (const line of ANN_TYPES) replies.push(await ann(line));
  replies.push(await bob('clan join gulls'), await bob('note 1'), await bob('north'));
  replies.push(lua('for _, who in ipairs(getchars("y-hall")) do who.gold = 9 damage(who, 1000) end'));
  replies.push(await ann('clan outcast bob'), await ann('north'), await ann('drop 3 gold'), await ann('mine'));
  const { account } = world.players.get('ann');
  account.passwordHash = await hashPassword(SAMPLE_PASSWORD, 10);
  await sim.engine.roster.create('Cal', account);
  for (const line of ['grant Bob builder y', 'ban Eve --for 1d rude', 'ban 203.0.113.0/24', 'disable noisy', 'save'])
    await control(game, line);
  return { ...game, replies };
}
