import { describe, expect, it, vi } from 'vitest';
import { roomNumber } from '../../src/server/clients/room-numbers.js';
import { forScreenReader } from '../../src/server/clients/screen-reader.js';
import {
  CHARSET,
  doIt,
  ECHO,
  END_OF_RECORD,
  EOR,
  GMCP,
  GO_AHEAD,
  MSSP,
  NAWS,
  sub,
  TTYPE,
  utf8,
  will,
  wont,
} from '../gateway/wire.js';
import { runCli, startServer } from '../support/server-process.js';
import { PROMPT } from '../support/telnet-client.js';
import { play, yardWorld } from '../support/world.js';

const MUDLET_SUPPORTS = [
  'Char',
  'Char.Skills',
  'Char.Items',
  'Room',
  'IRE.Rift',
  'IRE.Composer',
  'External.Discord',
  'Client.Media',
  'Char.Login',
];
const MUDLET = [
  doIt(GMCP),
  sub(GMCP, 'Core.Hello { "client": "Mudlet", "version": "4.19.1" }'),
  sub(GMCP, `Core.Supports.Set ${JSON.stringify(MUDLET_SUPPORTS.map((name) => `${name} 1`))}`),
  doIt(EOR),
  doIt(CHARSET),
  sub(CHARSET, '\x02UTF-8'),
  will(NAWS),
  sub(NAWS, '\0\x50\0\x18'),
].join('');
const READER = will(TTYPE) + ['VIP', 'ANSI', 'MTTS 69'].map((name) => sub(TTYPE, `\0${name}`)).join('');
const SETTINGS =
  'start: y-yard\npasswordCost: 10\nbanner: "/\\\\_/\\\\ BANNER"\nmediaUrl: https://example.org/m/\nmssp: { contact: me, created: 2026 }\n';

const commands = (progs) => Object.entries(progs).map(([phrase, lua]) => ({ type: 'command', phrase, lua }));
const rawOf = (client) => client.raw.toString('latin1');
const count = (client, bytes) => rawOf(client).split(bytes).length - 1;

async function start(progs = {}, area = {}) {
  const dir = yardWorld(
    { ...area, rooms: { ...area.rooms, 'y-yard': { triggers: commands(progs) } } },
    {},
    { 'mudlark.yaml': SETTINGS },
  );
  const server = await startServer(dir);
  const join = async (name, negotiation = '') => {
    const client = await server.connect();
    client.sendBytes(negotiation);
    await client.login(name);
    return client;
  };
  return { server, join, shell: (line) => runCli(['shell', '--world', dir, '--json', '-c', line]) };
}

describe('logging in', () => {
  it('takes a name and password in the packet that negotiates, and every option settles', async () => {
    const { server, join, shell } = await start();
    await join('Ann');
    const ann = await server.connect();
    ann.sendBytes(`Ann\r\n${MUDLET}correct horse\r\n${utf8('say café\r\n')}`);
    await ann.until("You say 'café'");
    await ann.until(PROMPT);
    expect(rawOf(ann).endsWith(END_OF_RECORD)).toBe(true);
    expect(ann.gmcp('Room.Info')).toHaveLength(1);
    expect(JSON.parse((await shell('players')).stdout)[0].client).toBe('Mudlet 4.19.1');
  });

  it('hides passwords alone, with one WILL and one WONT even after a retry, and marks every prompt', async () => {
    const ann = await (await start()).server.connect();
    ann.sendRaw('Ann\ny\nfirst secret\nother secret\nfirst secret\nfirst secret\n');
    await ann.until(PROMPT);
    expect([count(ann, will(ECHO)), count(ann, wont(ECHO)), count(ann, GO_AHEAD)]).toEqual([1, 1, 7]);
    expect(rawOf(ann)).toContain(`(y/n) ${GO_AHEAD}${will(ECHO)}`);
    expect(rawOf(ann)).toContain(`Repeat the password: ${GO_AHEAD}${wont(ECHO)}`);
    await ann.command('promptmarks off');
    expect(count(ann, GO_AHEAD)).toBe(7);
  });

  it('tells a crawler about the server', async () => {
    const { server, join } = await start();
    await join('Ann');
    const status = rawOf(await join('Bob', doIt(MSSP)));
    for (const pair of ['NAME\x02Mudlark', 'PLAYERS\x021', `PORT\x02${server.port}`, 'CONTACT\x02me'])
      expect(status).toContain(`\x01${pair}`);
    expect(status).toMatch(/UPTIME.\d{10}\D/);
  });
});

describe('GMCP', () => {
  it('gives a stock Mudlet its gauges and room, then only what changes, and text that its mapper can read', async () => {
    const ann = await (await start({ ouch: 'ch.hp = 5' })).join('Ann', MUDLET);
    expect(ann.gmcp('Char.Vitals')).toEqual([{ hp: 20, maxhp: 20, mp: 10, maxmp: 10, mv: 50, maxmv: 50 }]);
    expect(ann.gmcp('Char.Status')).toMatchObject([{ name: 'Ann', level: 1, xp: 0, maxxp: 500 }]);
    expect(ann.gmcp('Client.Media.Default')).toEqual([{ url: 'https://example.org/m/' }]);
    expect(await ann.command('look')).toMatch(/^The Yard\nCobbles.\n\[Exits: north\]\n/);
    expect(ann.gmcp('Char.Vitals')).toHaveLength(1);
    await ann.command('alias trip n;s');
    await ann.command('trip');
    const [yard, hall, back] = ann.gmcp('Room.Info');
    expect([yard.name, yard.exits, hall.exits, back]).toEqual(['The Yard', { n: hall.num }, { s: yard.num }, yard]);
  });

  it('updates a gauge when nothing is printed', async () => {
    const { join, shell } = await start();
    const ann = await join('Ann', MUDLET);
    const { text } = ann;
    await shell('eval --as Ann ch.gold = 77');
    await vi.waitFor(() => expect(ann.gmcp('Char.Status').at(-1).gold).toBe(77), { timeout: 10_000 });
    expect(ann.text).toBe(text);
  });

  it('carries channels once a client asks, as they were typed', async () => {
    const { join } = await start();
    const [ann, bob] = [await join('Ann', MUDLET), await join('Bob')];
    ann.send('gossip early');
    await ann.until('early');
    ann.sendBytes(sub(GMCP, 'Core.Supports.Add ["Comm.Channel 1"]'));
    ann.sendBytes(sub(GMCP, 'Core.Ping'));
    await vi.waitFor(() => expect(ann.gmcp('Core.Ping')).toHaveLength(1), { timeout: 10_000 });
    bob.send('gossip @Rhi $n');
    await ann.until('@Rhi $n');
    bob.send('say aloud');
    bob.send('tell ann softly');
    await ann.until('softly');
    expect(ann.gmcp('Comm.Channel.Text')).toEqual([
      { channel: 'gossip', talker: 'Bob', text: expect.stringContaining('@Rhi $n') },
      { channel: 'say', talker: 'Bob', text: "Bob says 'aloud'" },
      { channel: 'tell', talker: 'Bob', text: "Bob tells you 'softly'" },
    ]);
    expect(rawOf(bob)).not.toContain(`\xff\xfa${GMCP}`);
  });

  it("carries a prog's tables and media", async () => {
    const go = `gmcp(ch, "Y.Data", {list = {1, 2.5, "é"}, on = true, none = {}, ["__proto__"] = 1, [5] = "x"})
      gmcp(ch, "Y.Bare") playMedia(ch, "bell.mp3", {volume = 30}) stopMedia(ch)`;
    const ann = await (await start({ go })).join('Ann', MUDLET);
    await ann.command('go');
    expect(ann.gmcp('Y.Data')).toEqual([JSON.parse('{"list":[1,2.5,"é"],"on":true,"none":{},"__proto__":1,"5":"x"}')]);
    expect(['Y.Bare', 'Client.Media.Play', 'Client.Media.Stop'].map((name) => ann.gmcp(name))).toEqual([
      [undefined],
      [{ name: 'bell.mp3', volume: 30 }],
      [{}],
    ]);
  });

  it.each([
    ['gmcp(ch, "A.B", 1)', 'false'],
    ['gmcp(ch, "two words")', 'words joined by dots'],
    ['gmcp(ch, "A.B", {0/0})', 'no NaN'],
    ['gmcp(ch, "A.B", {ch})', 'not a handle'],
    ['local t = {} t.t = t gmcp(ch, "A.B", t)', 'contain themselves'],
    ['gmcp(ch, "A.B", ("x"):rep(40000))', 'past the limit'],
    ['for i = 1, 900 do gmcp(ch, "A.B", {("x"):rep(30000)}) end', 'output limit'],
  ])('%s gives %s', async (code, result) => {
    expect((await play()).lua(code)).toContain(result);
  });

  it("numbers rooms by key alone, keeps colliding keys apart, and gives a copy its template's number", async () => {
    const instances = { 'y-den': { rooms: ['y-den'], entry: 'y-den', exit: 'y-yard' } };
    const { world, lua } = await play({ rooms: { 'y-den': { name: 'Den' } }, instances });
    lua('createInstance("y-den")');
    const template = world.rooms.get('y-den');
    expect([...template.template.live].map(roomNumber)).toEqual([roomNumber(template)]);
    expect(['a', 'costarring', 'liquid'].map((key) => roomNumber({ world, key }))).toEqual([
      1678518574, 1582148254, 1582148255,
    ]);
  });
});

describe('screen reader mode', () => {
  const TABLE = 'send(ch, "+------+----+\\n| @Rsword@n | 10 |\\n│ bread │ 2 │\\n=============")';

  it.each([
    ['MTTS', READER],
    ['the login prompt', 'screen reader\r\n'],
  ])('is set by %s before any art, is remembered, and silences repeated prompts', async (_, asking) => {
    const { join, server } = await start({ table: TABLE });
    const first = await server.connect();
    first.sendBytes(`${asking}Ann\ny\ncorrect horse\ncorrect horse\nquit\n`);
    expect(await first.closed()).not.toContain('BANNER');
    const [ann, bob] = [await join('Ann'), await join('Bob')];
    expect(bob.text).toContain('BANNER');
    bob.send('say hi');
    expect(await ann.until("'hi'\n")).not.toMatch(PROMPT);
    expect(await ann.command('table')).toBe('sword, 10\nbread, 2\n');
    expect(rawOf(ann)).not.toMatch(/BANNER|\[\d;\d+m/);
  });

  it('stays off when the player has switched it off, whatever the client says', async () => {
    const { join } = await start();
    const ann = await join('Ann', READER);
    await ann.command('screenreader off');
    ann.send('quit');
    await ann.closed();
    expect((await join('Ann', READER)).text).toContain('BANNER');
  });

  it('keeps sentences, signs and exits', () => {
    expect(forScreenReader('Wait... -5 gold.  Or 3/4?\n[Exits: north]\n[  1] Ann\n  brief    off  Short.\n')).toBe(
      'Wait... -5 gold. Or 3/4?\n[Exits: north]\n[1] Ann\nbrief, off, Short.\n',
    );
  });
});
