import { once } from 'node:events';
import { constants, inflateSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { CHARSET, doIt, dont, GMCP, IAC, MCCP, MSSP, sub, TTYPE, utf8, will, wire, wont } from './wire.js';

const ASK_TYPE = sub(TTYPE, '\x01');
const is = (name) => sub(TTYPE, `\0${name}`);

describe('TTYPE', () => {
  test('asks three times for MTTS, and stops at a repeat', async () => {
    const mudlet = await wire();
    const asked = [will(TTYPE), is('Mudlet'), is('XTERM'), is('MTTS 69')].map((answer) => mudlet.type(answer));
    expect(asked).toEqual([[ASK_TYPE], [ASK_TYPE], [ASK_TYPE], []]);
    expect(mudlet.traits.at(-1)).toMatchObject({ name: 'Mudlet', screenReader: true });
    expect((await wire()).type(will(TTYPE), is('vt100'), is('vt100'))).toEqual([ASK_TYPE, ASK_TYPE]);
    expect((await wire()).type(will(TTYPE), is('ANSI'))).toEqual([ASK_TYPE]);
  });

  const [FULL, BASIC] = ['\x1b[38;5;196ma\x1b[38;5;19mb\x1b[0m', '\x1b[1;31ma\x1b[0;34mb\x1b[0m'];
  test.each([
    [[], FULL],
    [['xterm-256color'], FULL],
    [['VT100'], BASIC],
    [['dumb'], 'ab'],
    [['TINTIN++', 'XTERM', 'MTTS 1'], BASIC],
    [['X', 'ANSI', 'MTTS 9'], FULL],
    [['X', 'ANSI', 'MTTS 4'], 'ab'],
  ])('colour is reduced to what %j has', async (names, shown) => {
    const { type, show } = await wire();
    type(will(TTYPE), ...names.map(is));
    expect(show('@x196a@x019b')).toEqual([shown]);
  });
});

describe('CHARSET', () => {
  const TEXT = 'é ÿ “ő” 日';
  const [AS_UTF8, AS_LATIN1] = [utf8(TEXT), `é ${IAC}${IAC} "o" ?`];

  test.each([
    ['\x02UTF-8', AS_UTF8],
    ['\x02iso-8859-1', AS_LATIN1],
    ['\x03', AS_LATIN1],
  ])('the answer %j sets the encoding', async (answer, shown) => {
    const { type, show } = await wire();
    expect(type(doIt(CHARSET))).toEqual([sub(CHARSET, '\x01;UTF-8;ISO-8859-1')]);
    expect(type(sub(CHARSET, answer))).toEqual([]);
    expect(show(TEXT)).toEqual([shown]);
  });

  test("a client's own request is answered, unless it crosses the server's", async () => {
    const { type } = await wire();
    type(will(CHARSET));
    expect(type(sub(CHARSET, '\x01 KOI8-R LATIN1 utf-8'))).toEqual([sub(CHARSET, '\x02utf-8')]);
    expect(type(sub(CHARSET, '\x01;KOI8-R'))).toEqual([sub(CHARSET, '\x03')]);
    type(doIt(CHARSET));
    expect(type(sub(CHARSET, '\x01;UTF-8'))).toEqual([sub(CHARSET, '\x03')]);
  });

  test('a client without it is answered in what it types', async () => {
    const { type, show } = await wire();
    type(dont(CHARSET), 'café\n', 'look\n');
    expect(show(TEXT)).toEqual([AS_LATIN1]);
    type(utf8('café\n'));
    expect(show(TEXT)).toEqual([AS_UTF8]);
  });
});

describe('GMCP', () => {
  const MESSAGES = ['Char.Vitals {}', 'Comm.Channel.Text {}', 'Harbor.Tide 3'];
  const framed = (...indexes) => [indexes.map((index) => sub(GMCP, MESSAGES[index])).join('')];

  test('follows Core.Supports in any letter case, and a refusal', async () => {
    const { type, show } = await wire();
    const offer = () => show('', '', false, { gmcp: MESSAGES });
    expect(offer()).toEqual([]);
    type(doIt(GMCP));
    expect(offer()).toEqual(framed(0, 1, 2));
    type(sub(GMCP, 'core.supports.set ["char 1", 7]'));
    expect(offer()).toEqual(framed(0, 2));
    type(sub(GMCP, 'Core.Supports.Add ["Comm.Channel 1"]'), sub(GMCP, 'Core.Supports.Remove ["Char"]'));
    expect(offer()).toEqual(framed(1, 2));
    type(dont(GMCP));
    expect(offer()).toEqual([]);
  });

  test('answers a ping, takes a name from Core.Hello, and says goodbye', async () => {
    const { type, traits, connection, writes } = await wire();
    type(doIt(GMCP), sub(GMCP, 'Core.Hello {"client": "Mud\\u001b[2Jlet", "version": "4.19"}'));
    expect(traits.at(-1)).toMatchObject({ name: 'Mudlet 4.19', gmcp: true });
    expect(type(sub(GMCP, 'Core.Ping 120'))).toEqual([sub(GMCP, 'Core.Ping')]);
    connection.close('Bye.');
    expect(writes).toEqual([`${sub(GMCP, 'Core.Goodbye "Bye."')}Bye.\r\n`]);
  });

  test('is UTF-8 and unwrapped, whatever the text is', async () => {
    const { type, show } = await wire();
    type(doIt(GMCP), 'é\n', will('\x1f'), sub('\x1f', '\0\x14\0\x18'));
    const message = `Room.Info "${'ÿ word '.repeat(20)}"`;
    expect(show('', '', false, { gmcp: [message] })).toEqual([sub(GMCP, utf8(message))]);
  });
});

test('MSSP is sent once, and no value can break its frame', async () => {
  const { type, traits, connection, writes } = await wire();
  type(doIt(MSSP));
  expect(traits.at(-1).wantsStatus).toBe(true);
  for (const _ of [1, 2]) connection.sendStatus({ NAME: 'a\x01bÿ' });
  expect(writes).toEqual([sub(MSSP, utf8('\x01NAME\x02abÿ'))]);
});

describe('MCCP2', () => {
  const bytesOf = (writes) => Buffer.from(writes.join(''), 'latin1');

  async function compressing() {
    const client = await wire();
    expect(client.type(doIt(MCCP))).toEqual([sub(MCCP, '')]);
    return client;
  }

  test('each reply can be read as it comes, and closing finishes the stream with the farewell inside', async () => {
    const { show, writes, connection, socket } = await compressing();
    show('One.\n');
    const soFar = () => inflateSync(bytesOf(writes), { finishFlush: constants.Z_SYNC_FLUSH }).toString();
    await vi.waitFor(() => expect(soFar()).toBe('One.\r\n'));
    connection.close('Bye.');
    await once(socket, 'finish');
    const { buffer, engine } = inflateSync(bytesOf(writes), { info: true });
    expect([buffer.toString(), engine.bytesWritten]).toEqual(['One.\r\nBye.\r\n', bytesOf(writes).length]);
  });

  test('DONT finishes the stream, plain text follows in a write of its own, and DO starts another', async () => {
    const { type, show, writes } = await compressing();
    type(dont(MCCP));
    await vi.waitFor(() => expect(inflateSync(bytesOf(writes)).toString('latin1')).toBe(wont(MCCP)));
    writes.length = 0;
    expect(show('Plain.\n')).toEqual(['Plain.\r\n']);
    expect(type(doIt(MCCP))).toEqual([will(MCCP), sub(MCCP, '')]);
  });

  test('output that outruns zlib is under the same limit', async () => {
    const { show, events } = await compressing();
    for (let count = 0; count < 1000; count++) show('x'.repeat(1000));
    expect(events).toEqual(['expelled: too much output was left unread', 'finished']);
  });
});

test('a character-at-a-time client can erase a character, a word and a line, and its arrows do nothing', async () => {
  const { type, lines } = await wire();
  type(...`no\x15say  two words \x17x\x1b[D\x7fy\x1bOAz${IAC}\xf7\r\0`, ...`gone${IAC}\xf8look\r\0`);
  expect(lines).toEqual(['say  two y', 'look']);
});
