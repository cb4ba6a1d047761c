import { describe, expect, it } from 'vitest';
import { Coverage } from '../../src/builder/scenario/coverage.js';
import { parseScenario } from '../../src/builder/scenario/parse.js';
import { describeOutcome } from '../../src/builder/scenario/report.js';
import { runScenario } from '../../src/builder/scenario/run.js';
import { contentOf, yardWorld } from '../support/world.js';

/** Typing `go` runs `code` as a prog of the guard. */
function perform(lines: string[], code = '', options = {}, triggers = []) {
  const guard = { triggers: [{ type: 'command', phrase: 'go', prog: 'go' }, ...triggers] };
  const dir = yardWorld({ rooms: { 'y-yard': { mobs: ['y-guard'] } }, mobs: { 'y-guard': guard } }, { go: code });
  return runScenario(parseScenario('a.play', lines.join('\n')), { content: contentOf(dir), ...options });
}
const mistakes = async (...args: Parameters<typeof perform>) =>
  (await perform(...args)).mistakes.map(({ line, message }) => `${line}: ${message}`);

describe('expectations', () => {
  it('match in order, without colour, including what comes later', async () => {
    const lines = ['Ann> go', '< one two', '! three', '@ 1m30s', '< three', '= not send(ch, "four")', '< four'];
    expect(await mistakes(lines, 'say("@Rone@n two") wait(90) say("three")')).toEqual([]);
  });

  it.each([
    [
      ['Ann> go', '< two', '< one'],
      '3: expected Ann to receive "one"; it came, but not after the text that was matched last',
    ],
    [['Ann> go', '< ONE'], '2: expected Ann to receive "ONE"; it came with other capitals, spacing or quotes'],
    [['Ann> go', '< two', '! one'], '3: expected Ann not to receive "one"'],
    [['Ann> go', '< The Yard'], '2: expected Ann to receive "The Yard"'],
    [['Ann> go', 'Ann> north', '< one'], '3: expected Ann to receive "one"'],
    [['Ann> go', '= ch.name == "Bob"'], '2: expected ch.name == "Bob" to be true, but it is false'],
    [['= VAR.none'], '1: expected VAR.none to be true, but it is nil'],
    [['= wait(1)'], '1: an = line cannot wait; let time pass with @'],
  ])('fail in %j', async (lines, message) => {
    expect(await mistakes(lines, 'say("one two")')).toEqual([message]);
  });

  it('turn to a bystander, who keeps what is not yet matched', async () => {
    const lines = [
      'Bob> look',
      '< Cobbles',
      'Ann> say hi',
      'bob>',
      '! Cobbles',
      "< Ann says 'hi'",
      '= ch.name == "Bob"',
    ];
    expect(await mistakes(lines)).toEqual([]);
  });

  it('may start with time or Lua, and follow a player who quits', async () => {
    const lines = [
      '@ 1h',
      '= VAR.n = 1; return ch == nil',
      'Ann> north',
      'Ann> quit',
      '= ch == nil',
      'Ann> look',
      '< The Hall',
    ];
    expect(await mistakes(lines)).toEqual([]);
  });
});

describe('a failure', () => {
  it('shows the place, the expectation and the transcript', async () => {
    const outcome = await perform(['# why', 'Ann> go', '< bye'], 'print("here") say("hi")');
    expect(describeOutcome('a.play', outcome)).toMatch(
      /^FAIL {2}a.play\na.play:3: error: expected Ann to receive "bye"\n.*Ann> go\n +Ann \| A guard says 'hi'\n +log \| info: progs\/go.lua:1: here/s,
    );
  });

  it('comes of a prog error, even a late one', async () => {
    expect(await mistakes(['Ann> go', '@ 1h', '< x'], 'wait(5)\nerror("boom")')).toEqual([
      expect.stringMatching(/^2: progs\/go.lua:2: boom/),
    ]);
  });

  it('comes of an error in an = line, whose place is given once', async () => {
    expect(await mistakes(['Ann> look', '= not movechar(ch, "y-attic")'])).toEqual([
      expect.stringMatching(/^2: movechar: there is no room "y-attic"/),
    ]);
  });

  it('comes of a prog that does not compile, even an unused one', async () => {
    expect(await mistakes(['Ann> look'], 'if then')).toEqual([
      expect.stringContaining('progs/go.lua:1: unexpected symbol'),
    ]);
  });

  it.each([
    ['look', 'a line starts with a name and >'],
    ['Al> look', 'A name is 3 to 12 letters'],
    ['@ 90', '@ needs a time with its unit'],
    ['@ -1s', '@ needs a time with its unit'],
    ['@ 1001h', 'by 1000h at most'],
    ['<', '< needs the text'],
    ['= 1 +', 'this is not a Lua expression'],
    ['= ch.name == “Ann”', 'curly quotes'],
  ])('comes of the line %s before anything runs', async (line, message) => {
    expect(await perform(['Ann> look', line])).toEqual({
      mistakes: [{ line: 2, source: line, message: expect.stringContaining(message) }],
      transcript: [],
    });
  });

  it('comes of a scenario that could check nothing', async () => {
    expect(await mistakes(['! x'])).toEqual([expect.stringContaining('nobody has received anything yet')]);
    expect(await mistakes(['# soon'])).toEqual(['1: this scenario is empty, so it tests nothing']);
  });
});

it('repeats exactly for a seed', async () => {
  const game = async (seed) =>
    (await perform(['Ann> go', '@ 10m'], 'for _ = 1, 5 do say(math.random(1000)) wait(60) end', { seed })).transcript;
  expect(await game(7)).toEqual(await game(7));
  expect(await game(7)).not.toEqual(await game(8));
});

it('lists the lines never run, and only those that say something', async () => {
  const code = `-- A comment.
local function unused()
  return 1.5, "${'long '.repeat(40)}"
end
${'\n'.repeat(200)}
local sounds = {
  "a",
  twice = function(n)
    return n * 2
  end,
}
while true do
  if not ch then say("never") end
  break
end
if ch then
  coroutine.wrap(function()
    wait(1)
    say(sounds.twice(2))
  end)()
else
  say("nobody")
end`;
  const coverage = new Coverage();
  const inline = { type: 'speech', lua: 'if ARGS == "x" then\n  say("inline")\nend\n' };
  await perform(['Ann> go', '@ 1s'], code, { coverage }, [inline]);
  await perform(['Ann> say y'], code, { coverage }, [inline]);
  expect(coverage.missed).toEqual([
    { file: 'areas/y.yaml', line: expect.any(Number), text: 'say("inline")' },
    { file: 'progs/go.lua', line: 3, text: expect.stringContaining('return 1.5') },
    { file: 'progs/go.lua', line: 222, text: 'say("nobody")' },
  ]);
});

it('coverage sees the progs that run as the world starts', async () => {
  const coverage = new Coverage();
  await perform(['Ann> go'], 'say("hi")', { coverage }, [{ type: 'init', lua: 'VAR.began = 1' }]);
  expect([coverage.total, coverage.missed]).toEqual([2, []]);
});
