import { expect, test } from 'vitest';
import { atStart, town } from './support.js';

const progs = {
  first: 'say("1:" .. TEMPVAR.p0 .. "|" .. (TEMPVAR.p1 or "-") .. "|" .. (TEMPVAR.p2 or "-") .. "|" .. ARGS)',
  second: 'say("2")',
};

async function listening(setup: string) {
  const game = await town({
    triggers: [atStart(setup), { type: 'event', phrase: 'heard', lua: 'say("event")' }],
    progs,
  });
  return {
    ...game,
    reply: async (text) => /A guard says '(.*)'/s.exec(await game.ann(`say ${text}`))?.[1],
    asGuard(code) {
      const [guard] = game.world.rooms.get('y-yard').mobs;
      const { scripting } = game.sim.engine;
      scripting.start(scripting.progs.define({ id: 'x', file: 'x.lua', line: 1, code }), 'event', guard, guard);
    },
  };
}

test('a match ignores case, and its captures stay typed text', async () => {
  const game = await listening('defpattern(1, [[(x)?call me (@\\S+)]], "first") activatepset(1)');
  expect(await game.reply('So CALL me @Rred$n ok')).toBe('1:CALL me @Rred$n|-|@Rred$n|So CALL me @Rred$n ok');
  expect(await game.reply('nothing')).toBeUndefined();
});

test('sets are idle until activated, the newest goes first, and one match runs', async () => {
  const game = await listening('defpattern(1, "a", "y-guard::heard") defpattern(2, "a", "second")');
  const replies = [];
  for (const code of [
    '',
    'activatepset(1)',
    'activatepset(2)',
    'deactivatepset(2)',
    'deactivatepset(-1)',
    'deletepset(2) activatepset(1) activatepset(2)',
    'disablenpc()',
  ]) {
    game.asGuard(code);
    replies.push(await game.reply('a'));
  }
  expect(replies).toEqual([undefined, 'event', '2', 'event', undefined, 'event', undefined]);
  expect(game.errors()).toEqual([]);
});

test('a pattern that would backtrack for ever simply fails to match', async () => {
  const game = await listening('defpattern(1, "^(a+)+$", "second") activatepset(1)');
  expect(await game.reply(`${'a'.repeat(200)}b`)).toBeUndefined();
});

test.each([
  ['defpattern(1, "(a", "second")', 'bad pattern "(a"'],
  ['defpattern(1, [[(a)\\1]], "second")', 'bad pattern'],
  ['defpattern(1, "((ab|cd){30}){30}", "second")', 'cannot repeat that much'],
  ['defpattern(1, ("a"):rep(300), "second")', '256 characters at most'],
  ['for i = 1, 999 do defpattern(i, "hello", "second") end', 'limit of 2000 instructions'],
  ['defpattern(1, "a", "")', 'event must name a prog'],
])('%s is an error', async (code, message) => {
  expect((await listening(code)).errors()).toEqual([expect.stringContaining(message)]);
});
