import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { banNotice } from '../../src/server/monitor/bans.js';
import { isPassword } from '../../src/server/passwords.js';
import { Documents } from '../../src/storage/documents.js';
import { commitPath, commitText } from '../../src/storage/journal.js';
import { MIGRATIONS } from '../../src/storage/migrations.js';
import { DOCUMENTS, FORMAT } from '../../src/storage/records.js';
import { MemoryStore } from '../../src/storage/store.js';
import { tempDir } from '../support/server-process.js';
import { simulate, writeFiles } from '../support/world.js';
import { playSample, SAMPLE_PASSWORD, SAMPLE_TIME, sampleWorld } from './sample-save.js';
import { filesIn, openStore } from './support.js';

const FORMATS = Array.from({ length: FORMAT }, (_, index) => index + 1);
const fixture = (format: number) => join(import.meta.dirname, `../fixtures/saves-format-${format}`);
const parsed = (folder: string) =>
  Object.fromEntries(Object.entries(filesIn(folder)).map(([path, text]) => [path, JSON.parse(text)]));

it.runIf(process.env.MUDLARK_WRITE_FIXTURE)('writes the fixture of the present format', async () => {
  const store = new MemoryStore();
  const { replies } = await playSample(store);
  const saved = [...store.documents].join('\n');
  const source = Object.values(filesIn(join(import.meta.dirname, '../../src'))).join('\n');
  const slices = [...source.matchAll(/new Slice(?:<.*>)?\('([\w-]+)'/g)].map(([, name]) => name);
  const records = [...Object.values(DOCUMENTS), DOCUMENTS.character.shape.pet.unwrap()];
  records.push(DOCUMENTS.character.shape.items.unwrap().element);
  const wanted = [...slices, ...records.flatMap(({ shape }) => Object.keys(shape))];
  const missing = wanted.filter((name) => !saved.includes(`"${name}":`) && !saved.includes(`slice-${name}.json`));
  expect(missing, `what sample-save.ts must still save, after:\n${replies.join('\n')}\n`).toEqual([]);

  // One document is left in the journal, as a kill would leave it.
  const path = 'characters/character-bob.json';
  const files = Object.fromEntries([...store.documents].map(([each, text]) => [each, `${text}\n`]));
  files[commitPath(1)] = commitText(new Map([[path, store.documents.get(path)]]));
  delete files[path];
  rmSync(fixture(FORMAT), { recursive: true, force: true });
  writeFiles(fixture(FORMAT), files);
});

async function openFixture(format: number) {
  const folder = tempDir();
  cpSync(fixture(format), folder, { recursive: true });
  const store = await openStore(folder);
  const found = parsed(folder);
  const game = await simulate(sampleWorld(), { store, time: SAMPLE_TIME });
  await game.sim.player('Bob');
  return { ...game, folder, found };
}

it.each(FORMATS)('format %i opens whole', async (format) => {
  const { ann, bob, lua, world, sim, advance, errors } = await openFixture(format);
  expect(await isPassword(SAMPLE_PASSWORD, await sim.engine.roster.passwordHashOf('Cal'))).toBe(true);
  for (const [code, value] of [
    ['TAG.list', '{1, 2.0, 0.5, "é", {deep = true}}'],
    [
      '{ch.account.TAG.seen, VAR.big, room.TAG.lever, room.zone.TAG.weather}',
      '{true, 9007199254740993, "down", "rain"}',
    ],
    [
      '{room.key, ch.gold, ch.race, ch.class, ch.clan, ch.qp, ch.mobkills}',
      '{"y-hall", 115, "elf", "cleric", "gulls", 2, 1}',
    ],
    [
      '{ch.equipment[1].name, ch.equipment[1].TAG.notches, getobj("y-bag", ch).contents}',
      '{"Biter", 4, {object y-key}}',
    ],
    [
      '{getpet(ch).name, getpet(ch).TAG.fed, getpet(ch).inventory, getaffects(ch)}',
      '{"Tib", true, {object y-key}, {"armor"}}',
    ],
    ['local keys = SERV.UID(VAR.keys) return {keys.AMOUNT, keys.MORE, keys.LINK}', '{3, 7, player Ann}'],
    ['{ch:EVENTS(), getroom("y-yard"):EVENTS(), getskill(ch, "kick")}', '{{"lucky"}, {"lucky"}, 60}'],
    ['{taskstate(ch, "chores", "sweep"), taskstate(ch, "chores", "cull")}', '{"done", "open"}'],
    ['select(2, createInstance("y-crypt"))', 'Ann cannot enter the crypt again for 1 hour.'],
  ])
    expect(lua(code)).toBe(value);
  expect(await ann('hi')).toContain('hello');
  expect(await ann('note 1')).toContain('Mind the cat.');
  expect(await ann('clan')).toContain('Members: Ann');
  expect(await bob('list')).toContain('a sword');
  await bob('north');
  expect(await bob('get all corpse')).toContain('9 gold coins');
  expect(world.players.get('bob')).toMatchObject({ role: 'builder', zones: ['y'] });
  expect(banNotice(world, '198.51.100.1', 'Eve')).toContain('rude');
  expect([...sim.engine.scripting.progs.disabled]).toEqual(['noisy']);
  await advance(60_000);
  expect(lua('VAR.rung')).toBe('2');
  expect(await ann('note write')).toContain('Half of it');
  expect(errors()).toEqual([]);
  await sim.sessions.stop();
});

it('the present format is saved again with nothing dropped', async () => {
  const { world, sim, folder, found } = await openFixture(FORMAT);
  const players = [...world.players.values()];
  const owners = [world, ...world.zones.values(), ...world.rooms.values(), ...players];
  for (const each of [...owners, ...players.map(({ account }) => account)]) world.unsaved.add(each);
  await sim.sessions.stop();
  expect(parsed(folder)).toMatchObject(found);
});

it('every earlier format has a migration', () => {
  expect([...MIGRATIONS.keys()]).toEqual(FORMATS.slice(0, -1));
});

it('migrations run in order as a document is read, and the world is marked at once', async () => {
  const store = new MemoryStore();
  const old = JSON.stringify({ format: FORMAT - 2, name: 'Ann', account: 'Ann', silver: 70 });
  store.documents.set('characters/character-ann.json', old);
  store.documents.set('world.json', JSON.stringify({ format: FORMAT - 1, calendarEpoch: 5 }));
  const migrations = new Map([
    [FORMAT - 2, ({ silver, ...rest }) => ({ ...rest, coins: silver / 10 })],
    [FORMAT - 1, ({ coins, ...rest }, kind) => (kind === 'character' ? { ...rest, gold: coins } : rest)],
  ]);
  const documents = new Documents(store, migrations);
  expect(await documents.read('character', 'Ann')).toEqual({ format: FORMAT, name: 'Ann', account: 'Ann', gold: 7 });
  await documents.read('world', '');
  await documents.commit();
  expect(JSON.parse(store.documents.get('world.json'))).toEqual({ format: FORMAT, calendarEpoch: 5 });
  expect(store.documents.get('characters/character-ann.json')).toBe(old);
});
