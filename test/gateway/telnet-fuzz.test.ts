import { once } from 'node:events';
import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs, TIMEOUT } from '../fuzz/runs.js';
import {
  CHARSET,
  doIt,
  dont,
  ECHO,
  EOR,
  GMCP,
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

const bytes = fc.uint8Array({ maxLength: 12 }).map((array) => Buffer.from(array).toString('latin1'));
const joined = (...parts) => fc.tuple(...parts).map((each) => each.join(''));
const gmcpName = fc.constantFrom(
  'Core.Hello ',
  'Core.Supports.Set ',
  'Core.Supports.Add ',
  'Core.Supports.Remove ',
  'Core.Ping ',
);
const payloads = {
  [GMCP]: joined(gmcpName, fc.oneof(fc.json(), bytes, fc.constant('{"client":"x","version":{"toString":1}}'))),
  [TTYPE]: joined(
    fc.constant('\0'),
    fc.oneof(
      bytes,
      fc.nat(4095).map((bits) => `MTTS ${bits}`),
    ),
  ),
  [CHARSET]: joined(
    fc.constantFrom(...'\x01\x02\x03\x04'),
    fc.oneof(bytes, fc.constantFrom(';UTF-8', 'LATIN1', '[TTABLE]')),
  ),
};

function traffic(options) {
  const option = fc.constantFrom(...options);
  return fc.array(
    fc.oneof(
      bytes,
      fc.constantFrom('\r\n', '\n', 'look', IAC, `${IAC}\xf0`, `${IAC}\xfa`, '\x7f'),
      fc.tuple(fc.constantFrom(doIt, doIt, will, will, dont, wont), option).map(([verb, code]) => verb(code)),
      option.chain((code) => fc.oneof(bytes, payloads[code] ?? bytes).map((payload) => sub(code, payload))),
    ),
    { maxLength: 60, size: 'max' },
  );
}

const UNCOMPRESSED = [ECHO, SGA, TTYPE, EOR, NAWS, CHARSET, MSSP, GMCP];
/** Text, whole commands and whole subnegotiations, with every other 255 doubled. */
const WELL_FORMED = /^(?:[^\xff]|\xff[\xff\xef\xf9]|\xff[\xfb-\xfe][\0-\xff]|\xff\xfa(?:[^\xff]|\xff\xff)*\xff\xf0)*$/;
/** Ends whatever command, subnegotiation or line is open. */
const RECOVERY = `xx${IAC}\xf0\r\n`;

async function outcome(chunks) {
  const { type, show, lines, connection } = await wire();
  const sent = [
    ...type(...chunks, RECOVERY, 'still here\r\n'),
    ...show('@x100é ÿ 日\n', '> ', false, { gmcp: ['A.B "ÿ"'] }),
  ];
  return { sent: sent.join(''), lines, traits: connection.traits };
}

test(
  'any bytes, split anywhere, have one outcome: clean lines, well-formed replies and a live link',
  async () => {
    const property = fc.asyncProperty(traffic(UNCOMPRESSED), fc.array(fc.nat()), async (pieces, cuts) => {
      const all = pieces.join('');
      fc.pre(!all.includes(doIt(MCCP)));
      const ends = [...cuts.map((cut) => cut % (all.length + 1)).sort((a, b) => a - b), all.length];
      const whole = await outcome([all]);
      expect(await outcome(ends.map((end, index) => all.slice(ends[index - 1] ?? 0, end)))).toEqual(whole);
      expect(whole.sent).toMatch(WELL_FORMED);
      expect(whole.lines.at(-1)).toBe('still here');
      expect(`${whole.lines.join('')}${whole.traits.name}`).not.toMatch(/\p{Cc}/u);
    });
    await fc.assert(property, runs(300));
  },
  TIMEOUT.timeout,
);

/** Throws if a stream is not finished. */
function decompressed(received) {
  const start = received.indexOf(sub(MCCP, ''));
  if (start < 0) return received;
  const rest = received.slice(start + 5);
  const { buffer, engine } = inflateSync(Buffer.from(rest, 'latin1'), { info: true });
  return received.slice(0, start) + buffer.toString('latin1') + decompressed(rest.slice(engine.bytesWritten));
}

test(
  'however compression is switched, every reply arrives once and in order',
  async () => {
    const property = fc.asyncProperty(traffic([MCCP, MCCP, MCCP, GMCP]), fc.nat(8), async (pieces, pace) => {
      const { socket, connection, writes } = await wire();
      for (const [index, piece] of pieces.entries()) {
        socket.push(Buffer.from(piece, 'latin1'));
        connection.send({ type: 'output', id: 1, text: `<${index}>\n`, prompt: '', secret: false });
        if (index % pace === 0) await new Promise(setImmediate);
      }
      connection.close();
      await once(socket, 'finish');
      socket.destroy();
      const received = decompressed(writes.join(''));
      expect(received).toMatch(WELL_FORMED);
      expect(received.match(/<\d+>/g) ?? []).toEqual(pieces.map((_, index) => `<${index}>`));
    });
    await fc.assert(property, runs(300));
  },
  TIMEOUT.timeout,
);
