import { expect, onTestFinished, test, vi } from 'vitest';
import { MAX_SUBNEGOTIATION_BYTES } from '../../src/gateway/limits.js';
import { Negotiation } from '../../src/gateway/telnet/negotiation.js';
import { Writer } from '../../src/gateway/telnet/writer.js';
import {
  CHARSET,
  doIt,
  dont,
  ECHO,
  EOR,
  GMCP,
  GO_AHEAD,
  IAC,
  MCCP,
  MSSP,
  NAWS,
  SGA,
  sub,
  TTYPE,
  will,
  wire,
  wont,
} from './wire.js';

const LONG = 'one two three four five six\n';
const UNWRAPPED = ['one two three four five six\r\n'];
const WRAPPED = ['one two three four\r\nfive six\r\n'];
const TWENTY_WIDE = sub(NAWS, '\0\x14\0\x18');

test('the options are proposed in one write, and no timer waits for an answer', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const { opening, show } = await wire();
  show('', 'Password: ', true);
  expect(opening).toEqual([doIt(NAWS) + doIt(TTYPE) + [CHARSET, EOR, GMCP, MSSP, MCCP].map(will).join('')]);
  expect(vi.getTimerCount()).toBe(0);
});

test('every other option is refused in one write, and a refusal is not answered', async () => {
  const { type } = await wire();
  const known = [NAWS, TTYPE, CHARSET, EOR, SGA, GMCP, MSSP, MCCP];
  const others = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code)).filter(
    (code) => !known.includes(code),
  );
  const each = (...commands) => others.flatMap((code) => commands.map((command) => command(code))).join('');
  expect(type(each(doIt, will))).toEqual([each(wont, dont)]);
  expect(type(each(dont, wont))).toEqual([]);
});

test.each([
  ['GMCP with bad JSON', sub(GMCP, 'Core.Hello {nope')],
  ['GMCP with an undotted name', sub(GMCP, 'hello')],
  ['GMCP with no body', sub(GMCP, '')],
  ['a short NAWS', will(NAWS) + sub(NAWS, '\0')],
  ['an empty subnegotiation', sub('', '')],
  ['a stray IAC in a subnegotiation', sub('\x18', `a${IAC}b`)],
  ['a subnegotiation cut off by a command', `${IAC}\xfa\x18abc${wont(ECHO)}`],
  ['an unknown command', `${IAC}\x07`],
])('%s does no harm', async (_, bytes) => {
  const { type, show, lines } = await wire();
  expect(type(doIt(GMCP), `lo${bytes}ok\r\n`)).toEqual([]);
  expect(lines).toEqual(['look']);
  expect(show(LONG)).toEqual(UNWRAPPED);
});

test('an endless subnegotiation closes the connection, with the reason', async () => {
  const { type, lines, events } = await wire();
  expect(type(sub(GMCP, 'x'.repeat(MAX_SUBNEGOTIATION_BYTES - 1)))).toEqual([]);
  expect(type(sub(GMCP, 'x'.repeat(MAX_SUBNEGOTIATION_BYTES + 1)), 'look\r\n')).toEqual([
    'Disconnected: a telnet subnegotiation was longer than 16384 bytes.\r\n',
  ]);
  expect(events.at(-1)).toBe('finished');
  expect(lines).toEqual([]);
});

test('text wraps only while the client reports a width, and prompts never do', async () => {
  const { type, show } = await wire();
  expect(show(LONG)).toEqual(UNWRAPPED);
  type(will(NAWS), TWENTY_WIDE);
  expect(show(LONG)).toEqual(WRAPPED);
  type(sub(NAWS, '\0\0\0\0'));
  expect(show(LONG)).toEqual(UNWRAPPED);
  type(TWENTY_WIDE, wont(NAWS), TWENTY_WIDE);
  expect(show(LONG)).toEqual(UNWRAPPED);
  type(will(NAWS), TWENTY_WIDE);
  expect(show('', LONG.trim())).toEqual([LONG.trim() + GO_AHEAD]);
});

test('an unsolicited WILL is agreed to once, and recorded', async () => {
  const { type, show } = await wire();
  type(wont(NAWS));
  expect(type(will(NAWS), will(NAWS), TWENTY_WIDE)).toEqual([doIt(NAWS)]);
  expect(show(LONG)).toEqual(WRAPPED);
});

test.each([IAC + IAC, IAC])('a width of 255 is understood when sent as %j', async (width) => {
  const { type, show } = await wire();
  type(will(NAWS), sub(NAWS, `\0${width}\0\x18`));
  expect(show(`${'x'.repeat(253)} y z`)).toEqual([`${'x'.repeat(253)} y\r\nz`]);
});

test('a request queued behind WONT is cleared when the client answers DO', () => {
  const option = Object.assign(new Negotiation(() => {}).getOption(3), { us: 'WANTNO', usq: 'OPPOSITE' });
  option.handleDo();
  expect([option.us, option.usq]).toEqual(['YES', 'EMPTY']);
});

test('a subnegotiation is written in one piece, with 255 doubled and letter case kept', () => {
  const writer = new Writer();
  writer.writeSubnegotiation(201, 'Char.Vitals \xff');
  expect(writer.take()).toBe(sub(GMCP, `Char.Vitals ${IAC}${IAC}`));
});
