// A real server on the starter world, with players who never rest, instances, and as many timers as are wanted.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { parse, stringify } from 'yaml';
import { ControlClient } from '../dist/protocol/control-client.js';
import { controlSocketPath } from '../dist/protocol/control-path.js';

const BIN = fileURLToPath(new URL('../bin/mudlark.js', import.meta.url));
const CANDLES_IN_ROOM = 100;
const PLAYERS_TO_AN_INSTANCE = 10;
const LINES = ['look', 'say hello', 'north', 'south', 'east', 'west', 'score', 'haggle', 'haggle', 'inventory'];

const PROGS = {
  haggle: `-- The price drifts with each offer.
local function offer(price)
  if price > 40 then return price - 3 end
  return price + math.random(5)
end

local price = offer(VAR.price or 30)
VAR.price = price
ch.TAG.offers = (ch.TAG.offers or 0) + 1
send(ch, "The price is now " .. price .. " gold.")
`,
  'vault-run': `function beginInstance()
  setInstanceVariable("drips", 0)
  startInstanceFutureTimer("drip", 5, 5)
end

function timerEnd(name)
  instance.TAG.drips = instance.TAG.drips + 1
end
`,
  'candle-burn': 'initnpctimer()\nsetnpctimer(math.random(3000000))\n',
  'rat-doze': 'local naps = 0\nwhile true do\n  naps = naps + 1\n  wait(math.random(20, 90))\nend\n',
};

function vault(timers) {
  const shelves = Array.from({ length: Math.ceil(timers / CANDLES_IN_ROOM) }, (_, index) => [
    `vault-shelf-${index}`,
    { name: 'A Shelf', mobs: Array(CANDLES_IN_ROOM).fill('vault-candle') },
  ]);
  const burning = [
    { type: 'init', prog: 'candle-burn' },
    { type: 'timer', phrase: 3_600_000, lua: 'initnpctimer()' },
  ];
  return {
    zone: 'vault',
    rooms: {
      'vault-stair': { name: 'The Stair', mobs: Array(3).fill('vault-rat') },
      'vault-nest': { name: 'A Nest', mobs: Array(20).fill('vault-rat') },
      ...Object.fromEntries(shelves),
    },
    mobs: {
      'vault-rat': { name: 'a rat', triggers: [{ type: 'init', prog: 'rat-doze' }] },
      'vault-candle': { name: 'a candle', triggers: burning },
    },
    instances: { 'vault-run': { rooms: ['vault-stair'], exit: 'harbor-quay', time: 3600, prog: 'vault-run' } },
  };
}

function nameOf(index) {
  const digits = [...(index + 25).toString(5)].reverse();
  const rest = digits.slice(1).map((digit) => ['na', 'ri', 'lo', 'me', 'sa'][digit]);
  return ['Al', 'Bre', 'Cor', 'Da', 'El'][digits[0]] + rest.join('');
}

function writeWorld(dir, timers) {
  execFileSync(process.execPath, [BIN, 'init', dir]);
  const write = (path, text) => writeFileSync(join(dir, path), text);
  const harbor = parse(readFileSync(join(dir, 'areas/harbor.yaml'), 'utf8'));
  harbor.triggers = [...(harbor.triggers ?? []), { type: 'command', phrase: 'haggle', prog: 'haggle' }];
  write('areas/harbor.yaml', stringify(harbor));
  write('areas/vault.yaml', stringify(vault(timers), { aliasDuplicateObjects: false }));
  write('mudlark.yaml', 'name: Gull Harbor\nstart: harbor-quay\npasswordCost: 10\n');
  for (const [id, code] of Object.entries(PROGS)) write(`progs/${id}.lua`, code);
}

async function portOf(server) {
  for await (const line of createInterface({ input: server.stdout })) {
    const port = /^listening on \S+:(\d+)/.exec(line)?.[1];
    if (port) return Number(port);
  }
  throw new Error('the server did not start');
}

async function logIn(port, name) {
  const socket = connect(port, '127.0.0.1');
  socket.write(`${name}\ny\npassword\npassword\nsay here\n`);
  for (let text = ''; !text.includes('You say'); ) text += await once(socket, 'data');
  return socket.on('error', () => {}).resume();
}

export async function startBusyWorld({ players, commandsPerSecond, timers }) {
  const dir = mkdtempSync(join(tmpdir(), 'mudlark-bench-'));
  writeWorld(dir, timers);
  const server = spawn(process.execPath, [BIN, 'serve', '--world', dir, '--host', '127.0.0.1', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  process.on('exit', () => {
    server.kill('SIGKILL');
    rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
  });
  const port = await portOf(server);
  server.stdout.resume();
  const socketFile = controlSocketPath(dir);
  process.on('exit', () => rmSync(socketFile, { force: true })).on('SIGINT', () => process.exit(1));
  const shell = await ControlClient.connect(dir);
  for (let index = 0; index < players; index++) {
    const socket = await logIn(port, nameOf(index));
    if (index % PLAYERS_TO_AN_INSTANCE === 0)
      await shell.request('run', { line: `eval --as ${nameOf(index)} assert(createInstance("vault-run"))` });
    const type = () => socket.write(`${LINES[Math.floor(Math.random() * LINES.length)]}\n`);
    const pause = (1000 * players) / commandsPerSecond;
    setTimeout(() => setInterval(type, pause), Math.random() * pause);
  }
  shell.close();
  return { dir, port, pid: server.pid };
}
