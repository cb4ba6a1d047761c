import { chmodSync, lstatSync, readdirSync, readFileSync, renameSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { contentOf, simulate, writeFiles, yardWorld } from '../support/world.js';

const Y = `# The yard
zone: y

rooms:
  y-yard:
    name: The Yard   # where all begin
    coords: [0, 0]
    mobs: [y-guard]

mobs:
  y-guard: { name: a guard }

objects:
  y-sword: { name: a sword, type: weapon }
`;
const Z = 'zone: z\nrooms: { z-1: { name: Cellar, mobs: z-rat } }\nmobs: { z-rat: { name: a rat } }\n';

async function build(area: string | Buffer = Y, zones = ['y']) {
  const dir = writeFiles(yardWorld({}, { hello: 'say("hello")' }), { 'areas/y.yaml': area, 'areas/z.yaml': Z });
  const game = await simulate(dir);
  Object.assign(game.world.players.get('ann'), { role: 'builder', zones });
  const all = async (...lines) => {
    const replies = [];
    for (const line of lines) replies.push(await game.ann(line));
    return replies.at(-1);
  };
  const file = (zone = 'y') => readFileSync(join(dir, `areas/${zone}.yaml`), 'utf8');
  /** The zone as a restart would load it. */
  const saved = (key = 'y') => contentOf(dir).zones.find(({ zone }) => zone === key);
  return { ...game, all, file, saved };
}

describe('rights', () => {
  it('hide the commands from players and progs', async () => {
    const game = await build();
    expect(await game.bob('goto z-1')).toMatch(/^Huh\?/);
    await game.ann('lua mdo("set room name Forced")');
    expect(game.file()).toBe(Y);
  });

  it('keep every change inside the granted zones', async () => {
    const game = await build();
    const fromHome = ['dig down z-1', 'dig down z-2', 'set room z-1 name X', 'set mob z-rat desc', 'unset zone z name'];
    const abroad = [
      'load mob y-guard',
      'purge',
      'reset',
      'lua 1',
      'dig up',
      'create mob x',
      'attach room enter lua x=1',
    ];
    for (const line of [...fromHome, 'create obj z-9', 'load mob z-rat', 'goto z-1', ...abroad])
      expect(await game.ann(line), line).toMatch(line === 'goto z-1' ? 'Cellar' : 'The zone z is not granted to you');
    expect(await game.ann('create zone w')).toMatch('The zone w is not granted');
    expect([game.file(), game.file('z')]).toEqual([Y, Z]);
    game.world.players.get('ann').role = 'admin';
    expect(await game.ann('set room name Vault')).toBe('Set name of room z-1 in areas/z.yaml.');
  });

  it('are checked again when a long text is finished', async () => {
    const game = await build();
    await game.all('set room desc', 'Mine.');
    game.world.players.get('ann').role = 'player';
    expect(await game.ann('.')).toMatch('not granted');
  });
});

describe('set', () => {
  it('saves one line and is live at once', async () => {
    const game = await build();
    expect(await game.all('set room NAME The Court', 'look')).toMatch(/^The Court/);
    expect(game.file()).toBe(Y.replace('name: The Yard', 'name: The Court'));
  });

  it.each(['No', '1984', 'a: b', '@Rred $n', '[x]', '"so" # what', 'null'])('keeps %s as typed', async (text) => {
    const game = await build();
    await game.all(`set room name ${text}`, `set mob guard long ${text}`);
    expect([game.saved().rooms['y-yard'].name, game.saved().mobs['y-guard'].long]).toEqual([text, text]);
  });

  it('reads numbers, lists, nested fields and TAGs', async () => {
    const game = await build();
    await game.all(
      ...['level 7', 'flags wander, ROAM', 'flags -roam +wander +nopurge', 'armor.bash -3', 'hp 10'].map(
        (field) => `set mob y-guard ${field}`,
      ),
      ...['tags.n 3', 'tags.zip 007', 'tags.constructor [1, a]', 'coords -1 2'].map((field) => `set room ${field}`),
      "set obj y-sword spells +'cure light'",
      'set obj y-sword wear +hold',
      'set zone reset 60',
    );
    expect(game.saved()).toMatchObject({
      reset: 60,
      rooms: { 'y-yard': { coords: [-1, 2] } },
      mobs: { 'y-guard': { level: 7, flags: ['wander', 'nopurge'], armor: { bash: -3 }, hp: '10' } },
      objects: { 'y-sword': { spells: ['cure light'], wear: ['wield', 'hold'] } },
    });
    expect(game.lua('{room.TAG.n + 1, room.TAG.zip, room.TAG.constructor}')).toBe('{4, "007", {1, "a"}}');
  });

  it('sets resets, and unset undoes it', async () => {
    const game = await build();
    expect(await game.all('set room mobs.1.equipment +y-sword', 'look guard')).toContain('a sword');
    expect(await game.all('set room objects +{ object: y-sword, count: 2 }', 'stat')).toMatch(
      /sword #\d+, object y-sword/,
    );
    await game.all('set room objects -y-sword', 'set room mobs y-guard', 'set room clan x', 'unset room clan');
    expect(game.file()).toBe(Y);
  });

  it('takes several lines', async () => {
    const game = await build();
    await game.all('set room desc', '  @GGreen: yes', '', '# not a comment', '.', 'set room desc', 'lost', '~q');
    expect(game.saved().rooms['y-yard'].desc).toBe('  @GGreen: yes\n\n# not a comment');
  });

  it('explains fields', async () => {
    const game = await build();
    expect(await game.ann('set mob guard')).toContain('  level: Its level.');
    expect(await game.ann('set room sector')).toContain('Choose from: inside, ');
  });

  it.each([
    ['set room nmae X', 'did you mean "name"?'],
    ['set room flags +drak', 'did you mean "dark"?'],
    ['set room flags -dark', 'dark is not in flags'],
    ['set mob guard level high', '"high" is not a whole number'],
    ['set mob guard level 5000', 'the most is 1000'],
    ['set room mobs +y-gaurd', 'did you mean "y-guard"?'],
    ['set room mobs.5.count 2', 'past the end'],
    ['set room tags.__proto__ 1', 'no field'],
    ['set zone zone z', 'no field "zone"'],
    ['set obj y-none name X', 'There is no object "y-none"'],
    ['unset room name', '"name" is missing'],
    ['attach room enter lua say(', 'unexpected symbol'],
    ['attach room enter prog helo', 'did you mean "hello"?'],
    ['attach room bribe prog hello', 'rooms have no bribe trigger'],
    ['dig north y-bad!', 'must be a key'],
    ['dig north q-1', 'There is no room "q-1"'],
    ['create zone ../x', "A zone's key must be"],
    ['create mob y-guard', 'exists already'],
    ['set', 'Usage: set room'],
  ])('refuses `%s`', async (line, reason) => {
    const game = await build();
    expect(await game.ann(line)).toContain(reason);
    expect(game.file()).toBe(Y);
    expect(readdirSync(join(game.dir, 'areas'))).toEqual(['y.yaml', 'z.yaml']);
  });
});

describe('the file', () => {
  it('keeps what an editor has just saved, and is left alone while it is broken', async () => {
    const game = await build();
    const edited = Y.replace('a guard', 'a sentry');
    writeFiles(game.dir, { 'areas/y.yaml': edited });
    await game.ann('set room name The Court');
    expect(game.file()).toBe(edited.replace('name: The Yard', 'name: The Court'));
    writeFiles(game.dir, { 'areas/y.yaml': `${Y}oops: [` });
    expect(await game.ann('set room name X')).toMatch('must be mended first');
    expect(game.file()).toBe(`${Y}oops: [`);
  });

  it.each([
    ['utf8', true],
    ['utf16le', true],
    ['utf16be', false],
    ['cp1252', false],
  ])('stays in %s', async (encoding, addBOM) => {
    const encode = (text) => iconv.encode(`# café\n${text}`.replaceAll('\n', '\r\n'), encoding, { addBOM });
    const game = await build(encode(Y));
    await game.ann('set room desc Crème');
    expect(readFileSync(join(game.dir, 'areas/y.yaml'))).toEqual(
      encode(Y.replace('    coords', '    desc: Crème\n$&')),
    );
    expect(await game.ann('set room desc 港')).toMatch(encoding === 'cp1252' ? 'cannot hold that text' : 'Set desc');
  });

  it('keeps its mode and its symbolic link', async () => {
    const game = await build();
    const [link, real] = [join(game.dir, 'areas/y.yaml'), join(game.dir, 'real.yaml')];
    renameSync(link, real);
    symlinkSync(real, link);
    chmodSync(real, 0o660);
    await game.ann('set room name X');
    expect([lstatSync(link).isSymbolicLink(), statSync(real).mode & 0o777]).toEqual([true, 0o660]);
    expect(game.file()).toContain('name: X');
  });
});

describe('dig and create', () => {
  it('make a room, with both exits and its coords', async () => {
    const game = await build();
    expect(await game.ann("dig ne The Cook's Garden")).toBe(
      'Dug northeast to the new room y-cooks-garden in areas/y.yaml.',
    );
    expect(game.file()).toBe(
      Y.replace(
        '    coords: [0, 0]\n    mobs: [y-guard]\n',
        `    exits:
      northeast: y-cooks-garden
    coords: [0, 0]
    mobs: [y-guard]
  y-cooks-garden:
    name: The Cook's Garden
    coords: [1, 1]
    exits:
      southwest: y-yard
`,
      ),
    );
    expect(await game.ann('dig ne')).toMatch('has an exit northeast already');
    expect(await game.all('dig up', 'up')).toBe('A New Room\n[Exits: down]');
  });

  it('link two zones, hang a door on both sides, and undo it', async () => {
    const game = await build(Y, ['*']);
    expect(await game.all('dig down z-1', 'set exit d door hatch', 'open hatch', 'down', 'close hatch', 'up')).toMatch(
      'the hatch is closed',
    );
    await game.ann('undig up');
    expect([game.file(), game.file('z')]).toEqual([Y, Z]);
  });

  it('make a granted zone, and things in it', async () => {
    const game = await build(Y, ['w']);
    expect(await game.ann('create zone w The Wood')).toMatch('A New Room');
    await game.all('create mob an old owl', 'create mob an old owl', 'create obj w-10 a nut', 'load obj w-10');
    expect(Object.keys(game.saved('w').mobs)).toEqual(['w-old-owl', 'w-old-owl-2']);
    expect(game.saved('w').name).toBe('The Wood');
    expect(await game.ann('inventory')).toContain('a nut');
  });
});

it('attaches, lists and detaches triggers', async () => {
  const game = await build();
  await game.all(
    'attach mob guard COMMAND wave hand prog hello',
    'attach mob guard speech "a lua b" lua say("@Rlua: $5")',
  );
  await game.all('attach zone command jump lua', 'local n = 2', 'send(ch, n .. " feet")', '.');
  expect([await game.ann('wave hand'), await game.ann('jump')]).toEqual(["A guard says 'hello'", '2 feet']);
  expect(await game.ann('triggers guard')).toBe(
    `1. command 'wave hand' prog hello (progs/hello.lua:1)\n2. speech 'a lua b' lua say("@Rlua: $5") (areas/y.yaml:11)`,
  );
  await game.all('detach mob guard 1', 'detach mob guard 1', 'detach zone 1');
  expect(game.file()).toBe(Y);
});

it('goes to, loads, purges and resets', async () => {
  const game = await build();
  await game.bob('look');
  expect(await game.ann('goto rat')).toMatch(/^Cellar/);
  expect(await game.ann('goto bob')).toMatch(/^The Yard/);
  expect(await game.ann('load mob y-guard')).toBe('You load a guard.');
  expect(await game.ann('purge bob')).toBe('Players cannot be purged.');
  expect(await game.ann('purge')).toBe('You purge 2 things.');
  expect(await game.all('reset zone', 'look')).toBe('The Yard\n[Exits: None]\nA guard is here.\nBob is here.');
});

it('evaluates and logs Lua, and shows what it did', async () => {
  const game = await build();
  expect(await game.ann('lua #"@$" + 1')).toBe('3');
  expect(game.sim.log).toContain('info: Ann ran lua in y-yard: #"@$" + 1');
  expect(await game.ann('lua nope()')).toMatch(/^Error: .*nope/);
  await game.all('set mob guard tags.mood calm', 'attach mob guard command nap lua TAG.naps = 1 wait(5)', 'nap');
  expect(
    (await game.ann('stat guard')).replace(/#\d+/, '#N').replace(/\d+\/\d+hp.*mv/, 'POOLS'),
  ).toBe(`mob y-guard #N (areas/y.yaml:11)
name: a guard
keywords: guard
long: A guard is here.
In: room y-yard, standing, POOLS, 0 gold
Triggers:
  1. command 'nap' lua TAG.naps = 1 wait(5) (areas/y.yaml:11)
Tags:
  TAG.naps = 1
  TAG.mood = "calm" (from the definition)
Timers:
  wait, due in 5.0s (areas/y.yaml:11)`);
  expect(await game.all('lua CTAG.menu = 2', 'tags me')).toBe('CTAG.menu = 2');
  expect(await game.ann('stat z-rat')).toMatch(/Copies: #\d+ in z-1/);
});
