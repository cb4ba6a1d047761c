/** The manual's shorter examples. Pages whose examples make up a world have a `manual.test.ts` beside their subject. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { loadSettings } from '../../src/content/settings.js';
import { problemsIn, problemsOf } from '../check/support.js';
import { blocksOf } from '../support/manual.js';
import { runCli, tempDir } from '../support/server-process.js';
import { play, playProg, simulate, writeFiles, yardWorld } from '../support/world.js';

const textsOf = (page: string, wanted = '') =>
  blocksOf(page).flatMap(({ language, text }) => (language === wanted ? text : []));

/** An example written for the starter town, moved to the test zone. */
const inYard = (yaml: string) => parse(yaml.replaceAll('harbor-', 'y-'));

async function starterWorld() {
  const dir = join(tempDir(), 'world');
  await runCli(['init', dir]);
  return dir;
}

test("building.md: the mill's key opens its hatch", async () => {
  const [area] = textsOf('building', 'yaml');
  const dir = writeFiles(tempDir(), { 'mudlark.yaml': 'start: mill-yard', 'areas/mill.yaml': area });
  expect(await problemsIn(dir)).toEqual([]);
  const { ann, lua, errors } = await simulate(dir);
  lua('damage(getmob("mill-miller"), 999)');
  for (const line of ['get all corpse', 'unlock hatch', 'open hatch', 'north']) await ann(line);
  expect([await ann('south'), errors()]).toEqual([expect.stringContaining('The Mill Yard'), []]);
});

describe('rules.md', () => {
  const [kinds, abilities, objects, shop] = textsOf('rules', 'yaml').map(inYard);
  const area = { ...kinds, ...abilities, ...objects, ...shop };
  area.rooms['y-yard'] = { exits: { east: 'y-store' }, mobs: ['y-guard'] };

  test('a selkie bard casts brine, and gets a second wind', async () => {
    const { ann, lua, advance, errors } = await play(area);
    for (const line of ['race selkie', 'class bard']) await ann(line);
    expect(await ann('score')).toMatch(/selkie bard/i);
    expect(await ann('spells')).toContain('brine');
    lua('giveexp(ch, 1100)');
    const tried = [];
    for (let tries = 0; tries < 8; tries++) tried.push(await ann('second wind'), await advance(121_000));
    expect(tried.join()).toContain('You are not winded yet.');
    await ann('cast brine guard');
    expect([lua('ch.mana < ch.maxmana'), errors()]).toEqual(['true', []]);
  });

  test('the grocer sells a tonic that heals, a pet and a blessing', async () => {
    const { ann, lua, errors } = await play(area);
    lua('ch.gold = 100; damage(ch, 19)');
    await ann('east');
    expect(await ann('list')).toMatch(/green tonic.*dubious eel.*cat.*bless/s);
    await ann('buy tonic');
    await ann('quaff tonic');
    expect([lua('ch.gold'), lua('ch.hp > 1'), errors()]).toEqual(['64', 'true', []]);
  });
});

test("goals.md: the landlady's goal can be failed, tried again and finished", async () => {
  const { goals } = inYard(textsOf('goals', 'yaml')[0]);
  const things = { mobs: { 'y-rat': { name: 'a rat' } }, objects: { 'y-oilskin': { name: 'an oilskin' } } };
  const { ann, lua, advance, errors } = await playProg(textsOf('goals', 'lua')[0], { goals, ...things });
  expect(await ann('go')).toContain('Three of them.');
  await advance(601_000);
  await ann('go');
  for (let rats = 0; rats < 3; rats++) lua('damage(mload("y-rat"), 999)');
  expect(await ann('go')).toContain('I thought it had gone quiet.');
  expect([lua('ch.qp'), lua('carries(ch, "y-oilskin")'), errors()]).toEqual(['5', 'true', []]);
});

test('clients.md: the GMCP calls check and run', async () => {
  const [code] = textsOf('clients', 'lua');
  expect(await problemsOf(code)).toEqual([]);
  const { ann, errors } = await playProg(`${code} say("sent")`);
  expect([await ann('go'), errors()]).toEqual(["A guard says 'sent'", []]);
});

test('operations.md: the TLS setting is read', () => {
  const dir = yardWorld({}, {}, { 'mudlark.yaml': `start: y-yard\n${textsOf('operations', 'yaml')[0]}` });
  expect(loadSettings(dir).settings?.tls).toMatchObject({ port: 4443, key: 'tls/privkey.pem' });
});

test('scenarios.md: the scenarios pass on the starter world', async () => {
  const [visits, hatch, bystander, staging] = textsOf('scenarios');
  const lever = `Ann> look\n= not movechar(ch, "harbor-belfry")\nAnn> pull red\nAnn> pull white\n${hatch}`;
  const files = { 'a.play': visits, 'b.play': lever, 'c.play': bystander, 'd.play': `Ann> look\n${staging}` };
  const dir = writeFiles(await starterWorld(), files);
  const { stdout } = await runCli(['test', '--world', dir, ...Object.keys(files)]);
  expect(stdout).toContain('4 passed, 0 failed');
});

test('checking.md: the misspelt call is reported as shown', async () => {
  const [, ...shown] = textsOf('checking')[0].trimEnd().split('\n');
  const [dir, file] = [await starterWorld(), 'progs/harbor/harbor-dog.lua'];
  writeFiles(dir, { [file]: readFileSync(file, 'utf8').replace('emote("sits', 'emoet("sits') });
  const { stdout } = await runCli(['check', '--world', dir]);
  const uncounted = (text: string) => text.replace(/Checked .*:/, '').trim();
  expect(uncounted(stdout)).toBe(uncounted(shown.join('\n')));
});
