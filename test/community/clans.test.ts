import { expect, test } from 'vitest';
import { simulate, yardWorld } from '../support/world.js';

const KEEP = `
zone: keep
name: The Keep
clans:
  Gulls: { name: the Gulls, hall: keep, leaders: [Ann], allies: [terns] }
  terns: { open: true }
rooms:
  keep-gate: { name: The Gate, guild: Mage, exits: { west: y-yard }, mobs: [keep-warden] }
mobs:
  keep-warden:
    name: a warden
    clan: gulls
    hp: 9000
    damage: 1
    triggers:
      - { type: command, phrase: report, lua: 'clantalk(ch.name .. " " .. tostring(ally(ch)))' }
      - { type: command, phrase: taunt, lua: 'kill(ch)' }
objects:
  keep-badge: { name: a badge, clan: gulls }
`;

const start = () =>
  simulate(yardWorld({ rooms: { 'y-yard': { exits: { east: 'keep-gate' } } } }, {}, { 'areas/keep.yaml': KEEP }));

test('a leader inducts, members talk, and an outcast learns of it at the next login', async () => {
  const { ann, bob, as, read, sim } = await start();
  await as('Cyd')('clan join terns');
  expect(await bob('clan join gulls')).toContain('until one of its leaders invites you');
  expect(await ann('clan join gulls')).toBe('You join the Gulls.');
  await ann('clan induct bob');
  expect(await bob('clan join')).toBe('You join the Gulls.');
  expect(await bob('clan outcast ann')).toBe("Only the clan's leaders can do that.");
  read('Cyd');
  await ann('clantalk hello');
  expect([read('Bob'), read('Cyd')]).toEqual(['[Clan] Ann: hello', '']);
  await bob('quit');
  expect(await bob('score')).toContain('You are a member of the Gulls.');
  await bob('quit');
  expect(await ann('clan')).toContain('Members: Ann, Bob');
  expect(await ann('clan outcast bob')).toBe('You cast Bob out of the Gulls.');
  await sim.player('Bob');
  expect(read('Bob')).toContain('You have been cast out of the Gulls.');
  expect(await bob('clantalk hi')).toBe('You are in no clan.');
});

test('a raid lasts from an attack in the hall until the raider has gone, and allies count only then', async () => {
  const { ann, bob, as, read, lua } = await start();
  const cyd = as('Cyd');
  await ann('clan join gulls');
  await cyd('clan join terns');
  for (const each of [bob, cyd]) await each('east');
  const report = async (type) => {
    read();
    await type('report');
    return read();
  };
  expect(await report(cyd)).toBe('[Clan] A warden: Cyd false');
  await bob('kill warden');
  expect(read()).toBe('INFO: Bob is raiding the Gulls!');
  expect(await report(cyd)).toBe('[Clan] A warden: Cyd true');
  expect(await report(bob)).toBe('[Clan] A warden: Bob false');
  expect(await ann('clan leave')).toContain('traitor');
  expect(await ann('clan join terns')).toContain('you are a traitor');
  lua('transfer(getmob("bob"), "y-hall")');
  expect(read()).toBe('INFO: The raid on the Gulls is over.');
});

test('a visitor who is attacked starts no raid', async () => {
  const { ann, bob, advance } = await start();
  await bob('east');
  expect(await bob('taunt')).toContain("A warden's");
  await advance(4000);
  expect(await ann('clans')).not.toContain('raided');
});

test('progs read clans and guilds, and can enrol a player', async () => {
  const { lua } = await start();
  const facts = 'ch.clan .. "," .. getmob("warden").clan .. oload("keep-badge").clan .. getroom("keep-gate").guild';
  expect(lua(facts)).toContain(',gullsgullsmage');
  lua('ch.clan = "Terns"');
  expect(lua('ch.clan')).toContain('terns');
  expect(lua('ch.clan = "gull"')).toContain('there is no clan "gull"; did you mean "gulls"?');
});
