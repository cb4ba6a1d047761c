import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { errorsIn, imported, mob, playRom, town } from './importing.js';

/** A world where saying `go` runs `code` as a program of the warden. */
const onSpeech = (code: string, more: Record<number, string> = {}) =>
  playRom(town({ triggers: 'M speech 1 go~', progs: { 1: code, ...more } }));

async function heard(code: string, more = {}) {
  const game = await onSpeech(code, more);
  const text = (await game.ann('say go')).replace(/^You say 'go'\n?/, '');
  expect(game.errors()).toEqual([]);
  return { ...game, text };
}

test('a program becomes indented Lua that keeps its comments', async () => {
  const code = `* Only the worthy pass.
if level $n > 5
or isgood $n
and carries $n 1
say {RWelcome{x, $n.
mob transfer $n 2
break
else
mob echoat $n $I frowns.
mob echoaround $n $I frowns at $N.
mob juggle`;
  const text = town({ triggers: 'M greet 1 100~', progs: { 1: code } });
  const { world, warnings, counts } = await imported({ 'a.are': text });
  expect(readFileSync(join(world, 'progs/a/a-1.lua'), 'utf8')).toBe(`-- MOBprogram 1 of a.are, for the warden (greet)
if not romstart() then return end

-- Only the worthy pass.
if (ch.level > 5 or ch.align >= 350) and carries(ch, "a-1", LP_ALL) then
  say("@RWelcome@n, " .. seenword(ch) .. ".")
  if anywhere(ch) then transfer(ch, "a-2") end
  return
else
  if nearby(ch) then
    echoat(ch, seenname(self) .. " frowns.", LP_CAPS)
    echo(seenname(self) .. " frowns at " .. seenname(ch) .. ".", ch, LP_CAPS)
  end
  -- NOT TRANSLATED (unknown mob command "juggle"): mob juggle
end
`);
  const line = text.split('\n').findIndex((each) => each.startsWith('mob juggle')) + 1;
  expect(warnings).toContain(
    `a.are:${line}: MOBprogram 1: unknown mob command "juggle"; the line is left as a comment`,
  );
  expect(counts).toMatchObject({ progs: 1, progLines: 10, untranslatedLines: 1 });
});

test('every check gives its answer', async () => {
  const holding = `rand 100;mobhere 2;mobhere cat;objhere 2;objhere stone;mobexists cat;mobexists 2;objexists stone
people == 2;players == 1;mobs == 1;clones == 0;order == 0;hour >= 8;ispc $n;isnpc $i;isgood $i;isneutral $n;isactive $n
isvisible $n;isvisible $o;hastarget $i;istarget $n;exists $n;affected $i detect_magic;act $i sentinel;act $i npc
act $i nopurge;off $i dodge;imm $i fire;carries $i 1;carries $i token;name $n ann;name $o tok;pos $n stand
race $i dwa;objtype $o key;vnum $i == 1;vnum $o < 2;vnum $n == 0;hpcnt $n > 99;room $n == 1;room $n != 2;sex $i == 2
level $i == 20;align $i > 400;money $n >= 0;objval0 $o == 7;objval2 $o == 0;grpsize $n == 0;has $i key;ispc $r`;
  const failing = `rand 0;mobhere dog;objexists anvil;isevil $i;isimmort $n;ischarm $n;isfollow $n;isdelay $i;isdelay $n
wears $i 1;uses $i key;class $i mage;clan $n owls;exists $t;ispc $t;objtype $p key;off $n dodge;act $n sentinel`;
  const [yes, no] = [holding, failing].map((list) => list.split(/[;\n]/));
  const code = [...yes, ...no].map((check) => `if ${check}\nmob echo = ${check.replace('$', '')}\nendif`).join('\n');
  const game = await playRom(town({ triggers: 'M give 1 1~', progs: { 1: code } }));
  game.lua('oload("a-1", 0, "inventory", ch)');
  const lines = (await game.ann('give token warden')).split('\n').slice(1);
  expect(lines).toEqual(yes.map((check) => `= ${check.replace('$', '')}`));
  expect(game.errors()).toEqual([]);
  expect(game.counts.untranslatedLines).toBe(0);
});

test.each([
  ['left to right', 'if rand 100\nor rand 100\nand rand 0\nmob echo A\nelse\nmob echo B\nendif', 'B'],
  [
    'an and in mid-block',
    'if rand 100\nmob echo A\nand rand 0\nmob echo B\nelse\nmob echo C\nelse\nmob echo D',
    'A\nC',
  ],
  ['a break before other lines', 'mob echo A\nbreak\nmob echo B', 'A'],
  ['a stray endif', 'mob echo A\nendif\nmob echo B', 'A'],
  ['an unknown check', 'mob echo A\nif lucky $n\nelse\nmob echo B\nendif', 'A'],
  ['an unknown command', 'juggle\nmob echo A', 'A'],
  ['capitals and abbreviations', 'MOB ECHOAT $n a\nem nods.', 'A\nThe warden nods.'],
  [
    'pronouns',
    'mob echo $j $k $l $e $m $s $X $Y $Z $E $S',
    "She her her it it its someone someone someone's someone someone's",
  ],
  [
    'names',
    'mob echo ($i, $I, $n, $N, $r, $R, $t, $T, $o, $P)',
    '(warden, the warden, Ann, Ann, Ann, Ann, someone, someone, something, something)',
  ],
  ['text that looks like code', 'mob echo "]]\\ $$n a@b $5', '"]]\\ $n a@b $5'],
  [
    'absent targets',
    'mob echoat dog A\nmob kill dog\nmob transfer dog 2\nmob goto dog\nmob force $q look\nmob echo B',
    'B',
  ],
  ['a mob that purges itself', 'mob echo A\nmob purge $i\nsay B', 'A'],
  [
    'a mob that kills its target',
    'mob remember cat\nmob damage cat 999 999 kill\nmob echoat $q A\nsay $q',
    "A cat is dead!\nThe warden says 'someone'",
  ],
  ['endless calls', 'mob echo A\nmob call 1 $n', 'A\nA\nA\nA'],
  [
    'a forced mob command',
    'mob vforce 2 mob echo $n is seen.\nmob force cat say Mew.',
    "Ann is seen.\nA cat says 'Mew.'",
  ],
  ['messages from afar', 'mob at 2 mob asound A\nmob at 2 mob echo B\nmob zecho C\nmob gecho D', 'A\nC\nD'],
  ['forcing players', 'mob force all say A\nmob gforce $n say B', "A cat says 'A'\nYou say 'A'\nYou say 'B'"],
  ['a social of the import', 'sniff $n\nsniff dog', 'The warden sniffs at you.'],
])('%s', async (_, code, expected) => {
  expect((await heard(code)).text).toBe(expected);
});

test.each([
  [
    'mob oload 1\nmob oload 1 0 R\nmob mload 2',
    '#getmob("a-1").inventory .. #room.contents .. room.peoplecount',
    '124',
  ],
  ['mob oload 1\nmob oload 1\nmob junk token', '#getmob("a-1").inventory', '1'],
  ['mob oload 1\nmob oload 1\nmob junk all.token', '#getmob("a-1").inventory', '0'],
  ['mob oload 1\ngive token $n', '#ch.inventory', '1'],
  ['mob oload 1\ngive token $n\nmob remove $n 1', '#ch.inventory', '0'],
  ['mob oload 1\ngive token $n\nmob remove $n all', '#ch.inventory', '0'],
  ['mob purge', '#room.contents .. room.peoplecount', '02'],
  ['mob otransfer stone 2', '#getroom("a-2").contents', '1'],
  ['mob gtransfer $n 2', 'ch.roomkey', 'a-2'],
  ['mob transfer all 2\nmob goto $n', 'getmob("a-1").roomkey', 'a-2'],
  ['mob flee', 'getmob("a-1").roomkey', 'a-2'],
  ['mob damage $n 999 999', 'ch.hp .. ch.deaths', '10'],
  ['mob damage $n 999 999 kill', 'ch.deaths', '1'],
  ['mob cast sanc $n', 'affected(ch, "sanctuary")', 'true'],
  ['mob force cat mob kill $n\nmob assist cat', 'getmob("a-1").fighting == ch or ch.deaths > 0', 'true'],
])('%j', async (code, question, answer) => {
  expect((await heard(code)).lua(question)).toBe(answer);
});

test("a name with a $ stays text, and an unseen player is nobody's target", async () => {
  const game = await playRom(
    town({ triggers: 'M give 1 all~', progs: { 1: 'mob echo Got $O.\nmob echoat $n Thanks.' } }),
  );
  game.lua('oload("a-1", 0, "inventory", ch).name = "a $n sign"');
  expect(await game.ann('give token warden')).toMatch(/\nGot a \$n sign\.\nThanks\.$/);
  game.lua('oload("a-1", 0, "inventory", ch) cast("invisibility", ch)');
  expect(await game.ann('give token warden')).toMatch(/\nGot a token\.$/);
});

describe('triggers', () => {
  const triggersOf = async (triggers: string) =>
    (await imported({ 'a.are': town({ triggers, progs: { 1: '' } }) })).mobs['a-1'].triggers.map(({ type, phrase }) =>
      `${type} ${phrase ?? ''}`.trim(),
    );

  test('come in the order that ROM tries them, with their phrases converted', async () => {
    const given =
      'SURR 1 100~ M random 1 15~ M give 1 1~ M give 1 key all~ M exall 1 2~ M hpcnt 1 100~ M act 1 {rnods~';
    expect(await triggersOf(`M ${given} M greet 9 100~`)).toEqual([
      'act nods',
      'hpcnt 100',
      'exall south',
      'give',
      'give a-1',
      'random 15',
      'surrender',
    ]);
    expect(await triggersOf('M bribe 1 500~ M bribe 1 5~ M bribe 1 50~')).toEqual(['bribe 50', 'bribe 5']);
  });

  test.each(['', 'M death 1 100~'])('speech is for players alone, beside %j', async (other) => {
    const progs = { 1: 'mob echo Heard.' };
    const game = await playRom(town({ triggers: `M speech 1 go~ ${other}`, progs }));
    game.lua('force("a-2", "say go")');
    expect(game.read()).toBe("A cat says 'go'");
    expect(await game.ann('say go')).toBe("You say 'go'\nHeard.");
  });

  test('a delay counts pulses, and a check makes the player the target', async () => {
    const progs = { 1: 'if ispc $n\nmob delay 2', 2: 'mob echoat $q Time.' };
    const game = await playRom(town({ triggers: 'M speech 1 go~ M delay 2 100~', progs }));
    await game.ann('say go');
    await game.advance(7900);
    expect(game.read()).toBe('');
    await game.advance(200);
    expect(game.read()).toBe('Time.');
  });
});

test('programs past the limits of Lua still compile', async () => {
  const progs = {
    1: 'if rand 50\n'.repeat(300),
    2: `if rand 1\n${'or rand 1\nand rand 2\n'.repeat(300)}say hi`,
    3: `say ${'$n '.repeat(300)}\n${'mob at 1 '.repeat(100)}look\n* [[ \u0007`,
    4: 'mob echoat cat Hello.\nmob at cat mob echoat cat Hello.\n'.repeat(300),
  };
  const { world } = await imported({ 'a.are': town({ progs, mobs: mob(3, 'moth') }) });
  expect(await errorsIn(world)).toEqual([]);
});
