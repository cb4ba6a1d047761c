import { expect, test } from 'vitest';
import { isPassword } from '../../src/server/passwords.js';
import { MemoryStore } from '../../src/storage/store.js';
import { play, playProg, simulate } from '../support/world.js';
import { steered } from './rig.js';

const start = (code, area = {}, progs = {}) => steered(playProg(code, area, progs));

async function restarted({ sim, dir }) {
  await sim.engine.saves.commit();
  const store = new MemoryStore();
  for (const [path, text] of sim.engine.saves.documents.store.documents) store.documents.set(path, text);
  return steered(simulate(dir, { store }));
}

/** What someone is told who connects from `address` and types `name`. */
async function knock({ sim }, address, name) {
  let told = '';
  const session = sim.sessions.open(900, address, undefined, ({ text = '', prompt = '' }) => {
    told += text + prompt;
  });
  await session.settled();
  session.receive(name);
  await session.settled();
  session.flush();
  session.close();
  return told;
}

test('a wait can be postponed, fired, woken, killed and cancelled', async () => {
  const { run, rows, ann, read } = await start('\nwait(10)\nsay("done")');
  const waiting = async (view) => {
    await ann('go');
    return (await rows(`${view} prog=go`))[0];
  };
  const timer = await waiting('timers');
  expect(timer).toMatchObject({ left: 10_000, owner: 'mob y-guard', place: 'progs/go.lua:2' });
  expect(await run(`postpone ${timer.id} 1m5s`)).toContain('has 1m15s left');
  await run(`fire ${timer.id}`);
  expect(read()).toContain('done');
  await run(`wake ${(await waiting('runs')).id}`);
  expect(read()).toContain('done');
  await run(`kill ${(await waiting('runs')).id}`);
  expect(await run(`cancel ${(await waiting('timers')).id}`)).toContain('is cancelled, and run');
  expect([read(), await rows('runs'), await rows('timers prog=go')]).toEqual(['', [], []]);
});

test("the server's timers are left alone, and the rules' cannot be cancelled", async () => {
  const { run, rows } = await start('');
  const [[hour], [reset]] = [await rows('timers "game hour"'), await rows('timers label=reset')];
  for (const line of [`cancel ${hour.id}`, `fire ${hour.id}`, `postpone ${hour.id} 5`])
    expect(await run(line)).toContain("is the server's own");
  expect(await run(`cancel ${reset.id}`)).toContain("is part of the game's rules");
  expect(await run(`postpone ${reset.id} soon`)).toContain('usage: "soon" is no time');
});

test('an instance shows its life, and can be extended and closed', async () => {
  const area = {
    rooms: {
      'y-cave': { name: 'A Cave', mobs: ['y-cat'], triggers: [{ type: 'command', phrase: 'dig', prog: 'dig' }] },
    },
    instances: { 'y-cave': { rooms: ['y-cave'], exit: 'y-hall', time: 60 } },
  };
  const game = await start('createInstance("y-cave") transfer(ch, "y-cave")', area, { dig: 'instance.TAG.depth = 2' });
  const { run, rows, ann, show, advance, world } = game;
  await ann('go');
  await ann('dig');
  const [row] = await rows('instances');
  expect(row).toMatchObject({ owner: 'Ann', players: 'Ann', mobs: 1, left: 60_000 });
  expect(await show(`instance ${row.id}`)).toMatch(/y-cat.*depth 2.*command dig room y-cave player Ann/s);
  expect(await run(`extend ${row.id} 2m`)).toContain('has 3m00s left');
  await advance(170_000);
  expect(await run(`close ${row.id}`)).toContain('is closed');
  expect([world.players.get('ann').room.key, await rows('instances')]).toEqual(['y-hall', []]);
});

test('a disabled prog neither runs nor swallows the command, even after a restart', async () => {
  const game = await start('say("ran")');
  await game.run('disable go');
  expect(await game.ann('go')).not.toContain('ran');
  expect(await game.ann('go')).not.toBe('');
  expect([game.lua('CALL("go")'), game.errors()]).toEqual(['nil', []]);
  const again = await restarted(game);
  expect(await again.ann('go')).not.toContain('ran');
  await again.run('enable go');
  expect(await again.ann('go')).toContain('ran');
});

test('bans throw out, keep out, outlast a restart, and end', async () => {
  const game = await steered(play());
  await game.bob('look');
  expect(await game.run('ban bob --for 1h rude @Rwords')).toBe('Bob is banned for 1h00m. Thrown out: Bob.');
  expect(game.read('Bob')).toContain('Bob is banned from this game for another 1h00m. The reason: rude @Rwords');
  await game.run('ban 2001:DB8::/32');
  const again = await restarted(game);
  expect(await knock(again, '192.0.2.1', 'BOB')).toContain('Bob is banned');
  expect(await knock(again, '2001:db8::5', 'Cid')).toBe('Your address is banned from this game.\n');
  await again.run('unban 2001:db8::/32');
  await again.advance(3_600_000);
  expect(await knock(again, '2001:db8::5', 'Bob')).toContain('Password: ');
  expect(await again.run('ban 10.0.0.0/40')).toContain('usage: "10.0.0.0/40" is no');
});

test('players are told things as they were typed, and kicked', async () => {
  const { run, read, rows } = await steered(play());
  await run("message ann it's 5$ @ noon");
  await run('broadcast "hello, all"');
  await run('kick Ann idle');
  expect(read()).toBe(
    "[From the admins] it's 5$ @ noon\n[Announcement] hello, all\nAn admin has disconnected you. The reason: idle",
  );
  expect(await rows('players')).toEqual([]);
});

test('vars keep their types', async () => {
  const { run, rows, lua } = await steered(play());
  for (const line of ['a 5', 'b "5"', 'c true', 'd two  words', 'e 2.0', 'temp:f 007']) await run(`setvar ${line}`);
  expect(lua('{VAR.a, VAR.b, VAR.c, VAR.d, VAR.e, TEMPVAR.f}')).toBe('{5, "5", true, "two  words", 2.0, "007"}');
  expect(await run('delvar A')).toBe('VAR.A is deleted, and was 5.');
  expect(await rows('vars 5 scope=var')).toEqual([{ id: 'b', key: 'b', scope: 'VAR', type: 'string', value: '5' }]);
  expect(await run(`setvar ${'k'.repeat(200)} 1`)).toBe('failed: a key must have 1 to 128 characters');
});

test('passwd works online and off, asks in the game, and is audited without the password', async () => {
  const { run, ann, bob, world, sim } = await steered(play());
  const audited = [];
  world.events.on('audit', (text) => audited.push(text));
  const opens = async (name, password) => isPassword(password, await sim.engine.roster.passwordHashOf(name));
  await bob('quit');
  await run('passwd Ann "sesame one"');
  await run('grant Ann admin');
  for (const line of ['passwd bob', 'sesame "two"']) await ann(line);
  expect(await ann('sesame "two"')).toBe("Bob's password is changed.");
  expect([await opens('Ann', 'sesame one'), await opens('Bob', 'sesame "two"')]).toEqual([true, true]);
  expect(await run('passwd Ann sesame')).toBe('usage: A password needs at least 8 characters.');
  expect(audited.at(-1)).toBe("Ann ran: passwd bob (hidden) => Bob's password is changed.");
  expect([...audited, ...sim.log].join()).not.toContain('sesame');
});

test('a read-only client is offered no action, and is refused them for good', async () => {
  const { shell, run } = await steered(play());
  const { views } = await shell.request('hello', { readonly: true });
  await shell.request('hello', { readonly: false });
  const { rows } = await shell.request('page', { view: 'players', limit: 5 });
  expect([...views, ...rows].flatMap(({ actions }) => actions)).toEqual([]);
  for (const line of ['kick Ann', 'eval 1', 'reload']) expect(await run(line)).toContain('read-only');
  await expect(shell.request('attach', { name: 'Zed' })).rejects.toThrow('read-only');
});

test("in the game, words that it uses stay the game's, and `admin` reaches the others", async () => {
  const { run, ann, rows } = await start('wait(9)');
  expect(await ann('admin runs')).toContain('Huh?');
  await run('grant Ann admin');
  await ann('go');
  const [{ id }] = await rows('runs');
  expect(await ann('runs')).toContain('mob y-guard');
  expect(await ann(`kill ${id}`)).not.toContain('Run');
  expect(await ann(`admin kill ${id}`)).toBe(`Run ${id} (go on mob y-guard) is killed.`);
  expect(await ann('eval ch.name .. "@R"')).toBe('Ann@R');
});
