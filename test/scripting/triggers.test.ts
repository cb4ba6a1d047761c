import { describe, expect, it } from 'vitest';
import { play } from '../support/world.js';

const on = (type, lua, more = {}) => ({ type, lua, ...more });
const guardWith = (triggers, { room = 'y-yard', guard = {}, ...area } = {}) =>
  play({
    rooms: {
      'y-yard': { objects: ['y-sword', 'y-bread'] },
      [room]: { mobs: ['y-guard'], objects: ['y-sword', 'y-bread'] },
    },
    mobs: { 'y-guard': { triggers, ...guard } },
    ...area,
  });

describe('mob triggers', () => {
  it('greets after the room is shown, with the first trigger that matches', async () => {
    const { ann } = await guardWith(
      [
        on('greet', 'say("never")', { phrase: 0 }),
        on('GREET', 'say("Hi, " .. ch.name)'),
        on('greet', 'say("again")'),
        on('grall', 'say("who?")'),
      ],
      { room: 'y-hall' },
    );
    expect(await ann('north')).toMatch(/A guard is here.\nA guard says 'Hi, Ann'$/);
  });

  it('falls back to grall and exall when the mob cannot see', async () => {
    const triggers = [
      on('greet', 'say("seen")'),
      on('grall', 'say("heard")'),
      on('exit', 'say("stop")'),
      on('exall', 'say("halt") return false'),
    ];
    const { ann } = await guardWith(triggers, { room: 'y-hall', guard: { affects: ['blind'] } });
    expect(await ann('north')).toMatch(/here.\nA guard says 'heard'$/);
    expect(await ann('south')).toMatch(/^A guard says 'halt'\nThe Yard/);
  });

  it('replaces a move, by direction name or number', async () => {
    const { ann } = await guardWith([
      on('exit', 'say("No.")', { phrase: 0 }),
      on('exit', 'transfer(ch, "y-hall")', { phrase: 'west' }),
    ]);
    expect(await ann('north')).toBe("A guard says 'No.'");
    expect(await ann('east')).toBe('You cannot go that way.');
    expect(await ann('west')).toContain('The Hall');
  });

  it('hears says and tells, by exact case', async () => {
    const { ann } = await guardWith([on('speech', 'say("hello to " .. ARGS)', { phrase: 'hello' })]);
    expect(await ann('say HELLO')).toBe("You say 'HELLO'");
    expect(await ann('say oh hello @R$n')).toBe("You say 'oh hello @R$n'\nA guard says 'hello to oh hello @R$n'");
    expect(await ann('tell guard hello')).toContain("A guard says 'hello to hello'");
  });

  it('sees what others do', async () => {
    const { ann } = await guardWith([on('act', 'say(ch.name .. " has " .. obj.name)', { phrase: 'gets a sword' })]);
    expect(await ann('get bread')).toBe('You get a loaf of bread.');
    expect(await ann('get sword')).toBe("You get a sword.\nA guard says 'Ann has a sword'");
  });

  it('takes gifts by key or keyword, and hands back one that it cancels', async () => {
    const { ann, lua } = await guardWith([
      on('give', 'purgeobj(obj) say("Thanks.")', { phrase: 'y-sword' }),
      on('give', 'return true', { phrase: 'cake bread' }),
    ]);
    await ann('get all');
    expect(await ann('give sword guard')).toBe("You give a sword to a guard.\nA guard says 'Thanks.'");
    expect(await ann('give bread guard')).toBe(
      'You give a loaf of bread to a guard.\nA guard gives you a loaf of bread.',
    );
    expect(lua('ch.inventory')).toBe('{object y-bread}');
  });

  it('answers the highest bribe that is met', async () => {
    const { ann, lua } = await guardWith([
      on('bribe', 'say("cheap")', { phrase: 5 }),
      on('bribe', 'say(ARGN1)', { phrase: 20 }),
    ]);
    lua('ch.gold = 100');
    expect(await ann('give 4 gold guard')).not.toContain('says');
    expect(await ann('give 5 gold guard')).toContain("'cheap'");
    expect(await ann('give 25 gold guard')).toContain("'25'");
  });

  it('fires entry when it walks, random every four seconds, and delay once', async () => {
    const { ann, advance, lua, read } = await guardWith([
      on('command', 'remember(ch) adddelay(99) adddelay(10)', { phrase: 'knock' }),
      on('delay', 'say(self.target.name .. tostring(hasdelay())) mdo("north")'),
      on('entry', 'VAR.entered = room.key'),
      on('random', 'VAR0.beats = VAR0.beats + 1', { phrase: 100 }),
    ]);
    await ann('knock');
    await advance(9999);
    expect(read()).toBe('');
    await advance(110_001);
    expect(read()).toBe("A guard says 'Annfalse'\nA guard leaves north.");
    expect(lua('{VAR.entered, VAR.beats}')).toBe('{"y-hall", 30}');
  });
});

describe('room triggers', () => {
  const yardWith = (triggers, more = {}) => play({ rooms: { 'y-yard': { triggers, ...more } } });

  it('fires enter, and lets leave and look cancel', async () => {
    const { ann } = await yardWith([
      on('leave', 'TAG0.tries = TAG0.tries + 1 return TAG.tries == 1', { phrase: 'north' }),
      on('enter', 'send(ch, "Back, going " .. ARGS)'),
      on('look', 'send(ch, "Fog.") return 1'),
    ]);
    expect(await ann('look')).toBe('Fog.');
    expect(await ann('north')).toBe('');
    expect(await ann('north')).toContain('The Hall');
    expect(await ann('south')).toMatch(/^The Yard.*Back, going south$/s);
  });

  it('matches commands by whole words, spelt out or not', async () => {
    const { ann } = await yardWith([
      on('command', 'send(ch, "[" .. ARGS .. "]")', { phrase: 'push button' }),
      on('command', 'send(ch, "first") return false', { phrase: 'score' }),
    ]);
    expect(await ann('PUSH  Button  very Hard')).toBe('[very Hard]');
    expect(await ann('push buttons')).toMatch(/^Huh/);
    expect(await ann('sc')).toMatch(/^first\nYou are Ann/);
  });

  it('cannot trap a player or overhear a password', async () => {
    const { ann, world } = await yardWith([on('command', 'VAR.heard = ARGS')]);
    await ann('password a b c');
    expect(await ann('quit')).toBe('Goodbye.');
    expect(world.vars.size).toBe(0);
  });

  it('fires only when its actor is present, as that actor', async () => {
    const { ann, lua, errors } = await yardWith([
      on('command', 'say("Mind the bell.")', { phrase: 'ring', actor: 'y-guard' }),
      on('command', 'say("x")', { phrase: 'shout' }),
    ]);
    expect(await ann('ring')).toMatch(/^Huh/);
    lua('mload("y-guard")');
    expect(await ann('ring')).toBe("A guard says 'Mind the bell.'");
    await ann('shout');
    expect(errors()).toEqual([
      expect.stringMatching(/^areas\/y.yaml:\d+: say: it needs an actor.*\(command trigger on room y-yard\)$/),
    ]);
  });
});

describe('object triggers', () => {
  const swordWith = (triggers) =>
    play({
      rooms: { 'y-yard': { objects: ['y-sword', 'y-bag'], mobs: ['y-guard'] } },
      objects: { 'y-sword': { triggers } },
    });
  const ACTIONS = {
    get: 'get sword',
    drop: 'drop sword',
    put: 'put sword bag',
    wear: 'wear sword',
    remove: 'remove sword',
    give: 'give sword guard',
  };
  const prepare = async (ann, type) => {
    if (type !== 'get') await ann('get sword');
    if (type === 'remove') await ann('wear sword');
  };

  it.each(Object.entries(ACTIONS))('%s is cancelled by true alone', async (type, line) => {
    const { ann } = await swordWith([on(type, 'TAG0.n = TAG0.n + 1 send(ch, obj.name) return TAG.n == 1')]);
    await prepare(ann, type);
    expect(await ann(line)).toBe('a sword');
    expect(await ann(line)).toMatch(/^a sword\nYou /);
  });

  it.each(Object.entries(ACTIONS))('%s does not bring back an object that its prog purged', async (type, line) => {
    const { ann, lua, errors } = await swordWith([on(type, 'purgeobj(obj)')]);
    await prepare(ann, type);
    expect(await ann(line)).toBe('');
    expect(lua('objingame("y-sword")')).toBe('false');
    expect(errors()).toEqual([]);
  });

  it('does not take from a room that the prog moved the player out of', async () => {
    const { ann, lua } = await swordWith([on('get', 'movechar(ch, "y-hall")')]);
    await ann('get all');
    expect(lua('#ch.inventory')).toBe('0');
  });

  it.each(['wait(1) return true', 'error("oops")'])('goes ahead after %s', async (code) => {
    const { ann } = await swordWith([on('get', code)]);
    expect(await ann('get sword')).toBe('You get a sword.');
  });
});
