import { expect, test } from 'vitest';
import { doIt, dont, ECHO, END_OF_RECORD, EOR, GO_AHEAD, SGA, utf8, will, wire, wont } from './wire.js';

const HIDE = will(ECHO);
const SHOW = wont(ECHO);

async function unmarked() {
  const client = await wire();
  client.type(doIt(SGA));
  return client;
}

test.each([
  ['says nothing', '', GO_AHEAD],
  ['agrees to EOR', doIt(EOR), END_OF_RECORD],
  ['takes EOR back', doIt(EOR) + dont(EOR), GO_AHEAD],
  ['suppresses GA', doIt(SGA), ''],
  ['suppresses GA and agrees to EOR', doIt(SGA) + doIt(EOR), END_OF_RECORD],
])('prompts alone are marked for a client that %s', async (_, answers, mark) => {
  const { show, type } = await wire();
  type(answers);
  expect(show('Rain.\n')).toEqual(['Rain.\r\n']);
  expect(show('Hello.\n', 'Name: ')).toEqual([`Hello.\r\nName: ${mark}`]);
  expect(show('', '> ', false, { unmarked: true })).toEqual(['\r\n> ']);
});

test('a reply is one write, with colour and CRLF', async () => {
  const { show } = await unmarked();
  expect(show('@RHot\nsoup\n', '> ')).toEqual(['\x1b[1;31mHot\r\nsoup\r\n\x1b[0m> ']);
});

test('ÿ leaves as UTF-8, never as byte 255', async () => {
  const { show } = await unmarked();
  expect(show('ÿes\n')).toEqual([utf8('ÿes\r\n')]);
});

test('text that interrupts a prompt starts on a new line, and a reply does not', async () => {
  const { show, type } = await unmarked();
  show('', '> ');
  expect(show('Rain.\n', '> ')).toEqual(['\r\nRain.\r\n> ']);
  expect(show('\nHail.\n', '> ')).toEqual(['\r\nHail.\r\n> ']);
  type('look\r\n');
  expect(show('A quay.\n', '> ')).toEqual(['A quay.\r\n> ']);
});

test.each([
  ['agrees', doIt(ECHO), dont(ECHO)],
  ['never answers', '', ''],
])('two passwords cost one WILL and one WONT for a client that %s', async (_, answerWill, answerWont) => {
  const { show, type } = await unmarked();
  expect(show('', 'Choose: ', true)).toEqual([`${HIDE}Choose: `]);
  expect(type(answerWill, 'secret\r\n')).toEqual([]);
  expect(show('', 'Repeat: ', true)).toEqual(['\r\nRepeat: ']);
  type('secret\r\n');
  expect(show('Welcome.\n', '> ')).toEqual([`${SHOW}\r\nWelcome.\r\n> `]);
  expect(type(answerWont)).toEqual([]);
});

test('a client that declines to hide typing gets no WONT and no extra newline', async () => {
  const { show, type } = await unmarked();
  show('', 'Password: ', true);
  expect(type(dont(ECHO), 'secret\r\n')).toEqual([]);
  expect(show('Welcome.\n', '> ')).toEqual(['Welcome.\r\n> ']);
});

test.each([
  ['agrees', doIt(ECHO) + dont(ECHO) + doIt(ECHO), `${SHOW}\r\n> `],
  ['declines', dont(ECHO) + dont(ECHO), '> '],
])('late answers are matched up for a client that types ahead and %s', async (_, answers, last) => {
  const { show, type } = await unmarked();
  const sent = [show('', 'Password: ', true), show('', 'Name: '), show('', 'Password: ', true)];
  expect(sent.flat()).toEqual([`${HIDE}Password: `, `${SHOW}\r\nName: `, `${HIDE}\r\nPassword: `]);
  expect(type(answers, 'secret\r\n')).toEqual([]);
  expect(show('', '> ')).toEqual([last]);
});

test('a reply starts on a new line for a terminal in character mode', async () => {
  const { show, type } = await unmarked();
  type(...'look\r\0');
  expect(show('A quay.\n')).toEqual(['\r\nA quay.\r\n']);
});

test('closing at a password prompt gives the client its echo back', async () => {
  const { show, connection, writes } = await unmarked();
  show('', 'Password: ', true);
  connection.close('Bye.');
  expect(writes).toEqual([`${SHOW}\r\nBye.\r\n`]);
});
