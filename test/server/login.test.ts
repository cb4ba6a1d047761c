import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { startServer } from '../support/server-process.js';
import { PROMPT } from '../support/telnet-client.js';
import { play, writeFiles, yardWorld } from '../support/world.js';

const BUTTON = {
  rooms: {
    'y-yard': {
      triggers: [
        {
          type: 'command',
          phrase: 'push',
          lua: 'ch.TAG0.n = ch.TAG0.n + 1 ch.CTAG0.n = ch.CTAG0.n + 1 send(ch, ch.TAG.n .. "/" .. ch.CTAG.n)',
        },
      ],
    },
  },
};

async function logIn(server, name = 'Ann', password = undefined) {
  const client = await server.connect();
  await client.login(name, password);
  return client;
}

describe('over a socket', () => {
  it('creates a character, asking again after each slip', async () => {
    const dir = yardWorld();
    const server = await startServer(dir);
    const client = await server.connect();
    client.sendRaw(
      '../x\nAl\r\0aNN\r\nmaybe\ny\nshort\nfirst secret\nother secret\nfirst secret\nfirst secret\nsay hi\nsave\n',
    );
    const text = await client.until('Saved.');
    expect(text).toMatch(
      /3 to 12 letters.*3 to 12 letters.*Create Ann\? \(y\/n\) .*at least 8.*do not match.*The Yard.*You say 'hi'/s,
    );
    expect(await server.kill('SIGTERM')).toBe(0);
    const saved = readdirSync(join(dir, 'saves'), { recursive: true }).filter((path) => path.endsWith('.json'));
    expect(saved.sort()).toEqual(['accounts/account-ann.json', 'characters/character-ann.json', 'world.json']);
    expect(saved.map((path) => readFileSync(join(dir, 'saves', path))).join() + server.output + text).not.toContain(
      'secret',
    );
  });

  it.each(['SIGKILL', 'SIGINT', 'SIGTERM'])('keeps a TAG through %s', async (signal) => {
    const dir = yardWorld(BUTTON);
    const server = await startServer(dir);
    const ann = await logIn(server);
    expect(await ann.command('push')).toContain('1/1');
    if (signal === 'SIGKILL') expect(await ann.command('save')).toContain('Saved.');
    await server.kill(signal);
    expect(await (await logIn(await startServer(dir))).command('push')).toContain('2/1');
  });

  it('hands a character to its newest login, linkdead or not', async () => {
    const server = await startServer(yardWorld(BUTTON));
    const [first, bob] = [await logIn(server), await logIn(server, 'Bob')];
    first.send('push');
    await first.until('1/1');
    first.close();
    await bob.until('Ann has gone linkdead.');
    const second = await logIn(server);
    const third = await logIn(server);
    expect(await second.closed()).toContain('taken over');
    expect(await third.command('push')).toContain('2/2');
    expect(await third.command('who')).toContain('2 players');
  });

  it('changes the password for every character of the account', async () => {
    const server = await startServer(yardWorld());
    const ann = await logIn(server);
    expect(await ann.command('account add Eve')).toContain('Eve is ready');
    ann.sendRaw('password\ncorrect horse\nbattery staple\nbattery staple\nquit\n');
    expect(await ann.closed()).toMatch(/Password changed.*Goodbye/s);
    const eve = await logIn(server, 'Eve', 'battery staple');
    expect(await eve.command('account')).toContain('Ann, Eve');
  });

  it('refuses only the login whose save is damaged', async () => {
    const dir = writeFiles(yardWorld(), { 'saves/characters/character-ann.json': '{"format":1,' });
    const server = await startServer(dir);
    const client = await server.connect();
    client.send('Ann');
    await client.until('cannot be loaded');
    await server.until('character-ann.json is damaged');
    await client.login('Con');
    client.send('look');
    expect(await client.until(PROMPT)).toContain('The Yard');
    expect(readFileSync(join(dir, 'saves/characters/character-ann.json'), 'utf8')).toBe('{"format":1,');
  });
});

describe('on the clock', () => {
  it('holds back each wrong password for longer, across connections', async () => {
    const { sim, advance } = await play();
    const connect = async (id) => {
      const session = sim.sessions.open(id, 'elsewhere');
      for (const line of ['Ann', 'guess', 'guess', 'guess']) session.receive(line);
      await session.settled();
      return session;
    };
    const failures = () => sim.log.filter((line) => line.includes('failed password')).length;
    const [first] = [await connect(100), await connect(101)];
    const counts = [];
    for (let second = 1; second <= 47; second++) {
      await advance(1000);
      if (failures() > counts.length) counts.push(second);
    }
    expect(counts).toEqual([1, 3, 7, 15, 31, 47]);
    expect(first.closed).toBe(true);
  });

  it('takes a linkdead player out after ten minutes', async () => {
    const { sim, bob, advance, read, world } = await play();
    await bob('look');
    sim.sessions.byId.get(1).hangUp();
    expect(await bob('look')).toContain('(Linkdead) Ann is here.');
    await advance(600_000);
    expect(read('Bob')).toBe('Ann has left the game.');
    expect([...world.players.keys()]).toEqual(['bob']);
  });
});
