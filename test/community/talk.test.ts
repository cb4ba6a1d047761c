import { expect, test } from 'vitest';
import { gainExperience } from '../../src/game/progress.js';
import { play, playProg } from '../support/world.js';

const withGuard = { rooms: { 'y-yard': { mobs: ['y-guard'] } } };

test('a social is seen differently by its actor, its target and the room', async () => {
  const { ann, bob, as, read } = await play(withGuard);
  await bob('look');
  await as('Cyd')('look');
  read('Bob');
  expect(await ann('smile bob')).toBe('You smile at Bob.');
  expect([read('Bob'), read('Cyd')]).toEqual(['Ann smiles at you.', 'Ann smiles at Bob.']);
  expect(await ann('smi')).toBe('You smile.');
  expect(await ann('smile self')).toBe('You smile to yourself.');
  expect(await ann('bow to guard')).toBe('You bow to a guard.');
  expect(await ann('bow nobody')).toBe('They are not here.');
  expect(await ann('hug')).toBe('Do that to whom?');
  expect(await ann('smlie')).toBe('Huh? That is not a command; did you mean "smile"?');
  await ann('sleep');
  expect(await ann('smile')).toContain('in your sleep');
});

test("an area's social replaces a built-in one, and a star reaches one that a command hides", async () => {
  const { ann } = await play({ socials: { Smile: { alone: 'You beam.' }, look: { alone: 'You stare.' } } });
  expect(await ann('smile')).toBe('You beam.');
  expect(await ann('look')).toContain('The Yard');
  expect(await ann('*look')).toBe('You stare.');
});

test('progs perform socials by handle, by name and through commands', async () => {
  const code = 'social("nod") social("Smile", ch) social("nudge", "ann") force(ch, "*bow") social("smiel")';
  const { ann, errors } = await playProg(code);
  expect(await ann('go')).toBe('A guard nods.\nA guard smiles at you.\nA guard gives you a nudge.\nYou bow.');
  expect(errors()).toEqual([expect.stringContaining('there is no social "smiel"; did you mean "smile"?')]);
});

test('a channel reaches those who have it on, and typed codes stay text', async () => {
  const { ann, bob, read, lua } = await play();
  await bob('north');
  expect(await ann('gos @Rhi $n')).toBe("You gossip '@Rhi $n'");
  expect(read('Bob')).toBe("Ann gossips '@Rhi $n'");
  expect(await bob('gossip')).toBe('gossip is now off.');
  await ann('gossip again');
  expect(read('Bob')).toBe('');
  expect(lua('channel(ch, "auction")')).toBe('true');
  expect(lua('channel(ch, "auction", "off")')).toBe('false');
  expect(await ann('channels')).toMatch(/auction +off/);
  expect(await ann('channels')).not.toContain('staff');
  expect(await ann('staff hello')).toMatch(/^Huh/);
  lua('plrflag(ch, "nochannels", "on")');
  expect(await ann('gossip hi')).toContain('barred');
  expect(read('Bob')).toBe('');
});

test('a shout stays in its zone', async () => {
  const { ann, bob, as, read, world } = await play();
  await bob('north');
  await as('Cyd')('look');
  const far = { ...world.zones.get('y').def, zone: 'far', rooms: { 'far-0': world.rooms.get('y-hall').def } };
  world.defineZone(far);
  world.players.get('cyd').placeIn(world.rooms.get('far-0'));
  read('Bob');
  await ann('shout fire');
  expect([read('Bob'), read('Cyd')]).toEqual(["Ann shouts 'fire'", '']);
});

test('levels are news once, for those who want it, and a flood of news is rationed', async () => {
  const { bob, as, read, world, advance } = await play();
  await as('Cyd')('info levels off');
  await as('Cyd')('north');
  await bob('north');
  read('Cyd');
  const ann = world.players.get('ann');
  gainExperience(ann, 1200);
  expect([read('Bob'), read('Cyd')]).toEqual(['INFO: Ann has reached level 3.', '']);
  for (let times = 0; times < 20; times++) gainExperience(ann, 5000);
  expect(read('Bob').split('\n')).toHaveLength(4);
  await advance(10_000);
  gainExperience(ann, 10_000);
  expect(read('Bob')).toContain('INFO: Ann has reached level');
});

test('a death is news', async () => {
  const { ann, bob, read } = await playProg('damage(ch, 999, 999)');
  await bob('north');
  await ann('go');
  expect(read('Bob')).toMatch(/^INFO: Ann (was killed by a guard|has died)\.$/);
});

test('progs send info, and test and set flags', async () => {
  const { lua, read } = await play(withGuard);
  lua('info("the bell rings", "quests") info("for helpers", "helperinfo")');
  expect(read()).toBe('INFO: The bell rings');
  lua('infoflag(ch, "quests", "off") info("again", "quests") plrflag(ch, "helper", true) info("psst", "helperinfo")');
  expect(read()).toBe('INFO: Psst');
  expect(lua('config(ch, "nohelp")')).toBe('false');
  expect(lua('config(ch, "nohelp", "on")')).toBe('true');
  expect(lua('config(getmob("y-guard"), "autoassist", "on")')).toBe('false');
  expect(lua('plrflag(ch, "traitor")')).toBe('false');
  expect(lua('plrflag(ch, "admin", "on")')).toContain('cannot be set');
  expect(lua('info("x", "qeusts")')).toContain('did you mean "quests"');
});

test('notell refuses tells, and afk is shown', async () => {
  const { ann, bob } = await play();
  await bob('afk');
  expect(await ann('tell bob hi')).toBe("You tell Bob 'hi'\nBob is away from the keyboard.");
  expect(await ann('who')).toContain('Bob (afk)');
  await bob('notell');
  expect(await ann('tell bob hi')).toBe('Bob is not taking tells.');
});
