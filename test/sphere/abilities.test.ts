import { describe, expect, it } from 'vitest';
import { on, sphere, withGuard } from './support.js';

const SPARK = {
  number: 900,
  classes: { all: 1 },
  target: 'enemy',
  mana: 4,
  lag: 0,
  difficulty: 0,
  damage: '1',
  perLevel: 1,
};

async function caster(triggers, spell = {}, own = [], area = {}) {
  const spells = { spark: { ...SPARK, triggers, ...spell }, ember: { ...SPARK, number: 901, damage: '99' } };
  const game = await sphere(
    withGuard({ triggers: [on('spelleffect', 'note("spelleffect", ARGS)')] }, { spells, ...area }),
    own,
  );
  const state = () => game.lua('{ ch.mana, 500 - getmob("y-guard").hp }');
  return { ...game, state };
}

describe('a spell', () => {
  it('passes its triggers in order, each with its arguments', async () => {
    const all = ['select', 'start', 'success', 'effect'].map((type) =>
      on(type, `note("${type}", I, ARGN1, ARGN2, ARGN3, ARGO, SRC.ACT)`),
    );
    const { ann, notes } = await caster(all, {}, [on('spellcast')]);
    await ann('cast spark guard');
    expect(notes()).toEqual([
      'select player Ann 900 4 1 player Ann mob y-guard',
      'spellcast',
      'start player Ann 900 0 0 player Ann mob y-guard',
      'select player Ann 900 4 0 player Ann mob y-guard',
      'success player Ann 900 1 0 player Ann mob y-guard',
      'spelleffect spark',
      'effect mob y-guard 900 1 0 player Ann mob y-guard',
    ]);
  });

  it.each([
    ['select', 'ARGN2 = 1', '{9, 2}'],
    ['select', 'return 1', '{10, 0}'],
    ['select', 'ARGN2 = 11', '{10, 0}'],
    ['select', 'ARGN2 = 11 return 0', '{0, 2}'],
    ['start', 'return 1', '{10, 0}'],
    ['start', 'ARGN1 = 901', '{6, 100}'],
    ['start', 'ARGN2 = 51', '{8, 0}'],
    ['success', 'ARGN2 = 30', '{6, 31}'],
    ['success', 'return 1', '{6, 0}'],
    ['effect', 'ARGN2 = 9 return 0', '{6, 10}'],
    ['effect', 'ARGN1 = 901', '{6, 100}'],
    ['effect', 'return 1', '{6, 0}'],
  ])('whose %s does `%s` leaves mana and damage at %s', async (type, code, expected) => {
    const { ann, state } = await caster([on(type, code)]);
    await ann('cast spark guard');
    expect(state()).toBe(expected);
  });

  it.each([
    [0, '{6, 0}'],
    [2, '{6, 2}'],
  ])('that is scripted and returns %i', async (answer, expected) => {
    const { ann, state } = await caster([on('effect', `return ${answer}`)], { scripted: true });
    await ann('cast spark guard');
    expect(state()).toBe(expected);
  });

  it.each([
    [1, '', '{10, 0}'],
    [0, '', '{8, 0}'],
    [2, 'You lose your concentration.', '{8, 0}'],
  ])('whose Fail returns %i', async (answer, text, expected) => {
    const { ann, state, notes } = await caster([on('fail', `note(ACTDIFF) return ${answer}`)], {
      difficulty: 70,
      cap: 50,
    });
    expect([await ann('cast spark guard'), state(), notes()]).toEqual([text, expected, ['-70']]);
  });

  it('takes the time that SpellCast sets', async () => {
    const { ann, advance, read } = await caster([], {}, [on('spellcast', 'ARGN3 = 15')]);
    expect(await ann('cast spark guard')).toBe('You begin to cast spark.');
    await advance(1499);
    expect(read()).toBe('');
    await advance(1);
    expect(read()).toContain('You cast spark.');
  });

  it('sees the scroll that casts it, which a refusal leaves unspent', async () => {
    const objects = { 'y-scroll': { name: 'a scroll', type: 'scroll', spells: ['spark'] } };
    const { ann, lua, notes } = await caster([on('select', 'return VAR.answer'), on('effect', 'note(ARGO)')], {}, [], {
      objects,
    });
    lua('oload("y-scroll") VAR.answer = 1');
    expect(await ann('recite scroll guard')).toBe('You cannot cast spark now.');
    lua('VAR.answer = nil');
    await ann('recite scroll guard');
    expect([notes().at(-1), await ann('inventory')]).toEqual(['object y-scroll', 'You are carrying nothing.']);
  });
});

describe('a skill', () => {
  const STAGES = ['start', 'success', 'fail', 'abort', 'gain'];
  const carver = (answers = {}, skill = {}) => {
    const trigger = (type) => on(type, `note("${type}") ${answers[type] ?? ''}`);
    const carving = {
      number: 70,
      classes: { all: 1 },
      verb: 'carve',
      time: 2,
      lag: 0,
      difficulty: 0,
      triggers: STAGES.map(trigger),
      ...skill,
    };
    return sphere({ skills: { carving } }, [
      ...STAGES.map((stage) => trigger(`skill${stage}`)),
      on('userskills', answers.userskills ?? ''),
    ]);
  };
  const pairs = (...stages) => stages.flatMap((stage) => [`skill${stage}`, stage]);

  it.each([
    [{}, pairs('start', 'success', 'gain')],
    [{ skillstart: 'return 1' }, ['skillstart']],
    [{ start: 'ACTDIFF = 51' }, pairs('start', 'fail', 'gain')],
    [{ start: 'ACTDIFF = 51', fail: 'return 1' }, pairs('start', 'fail')],
  ])('passes its triggers in order (%#)', async (answers, expected) => {
    const { ann, advance, notes } = await carver(answers);
    await ann('carve');
    await advance(2000);
    expect(notes()).toEqual(expected);
  });

  it('is aborted by moving, by ACTION, by a new start and by a change of circumstances, and teaches nothing', async () => {
    const { ann, lua, advance, notes } = await carver();
    for (const breakOff of [
      () => ann('north'),
      () => lua('ch.ACTION = -1'),
      () => ann('rest').then(() => advance(2000)),
    ]) {
      await ann('carve');
      await breakOff();
      expect(notes()).toEqual(pairs('start', 'abort'));
    }
    await ann('stand');
    await ann('carve');
    await ann('carving');
    expect(notes()).toEqual(pairs('start', 'abort', 'start'));
  });

  it('is aborted in silence when told', async () => {
    const { ann } = await carver({ skillabort: 'return 1' });
    await ann('carve');
    expect(await ann('stop')).toBe('');
  });

  it('improves with use up to its cap, which Gain can raise or deny', async () => {
    const { ann, lua } = await carver(
      { gain: 'ARGN2, ARGN3 = 100, VAR.cap or ARGN3 return VAR.answer' },
      { time: 0, start: 10, cap: 12 },
    );
    const skillAfter = async (code) => {
      lua(code);
      for (let use = 0; use < 5; use++) await ann('carve');
      return lua('getskill(ch, "carving")');
    };
    expect([
      await skillAfter(''),
      await skillAfter('VAR.cap = 13'),
      await skillAfter('VAR.cap, VAR.answer = 99, 1'),
    ]).toEqual(['12', '13', '13']);
  });

  it('can be granted to any class, and hidden by UserSkills', async () => {
    const { ann, lua } = await carver({ userskills: 'return VAR.hide and ARGN1 == -1' }, { classes: {} });
    expect(await ann('carve')).toBe('You do not know carving.');
    lua('setskill(ch, "carving", 40)');
    expect(await ann('skills')).toMatch(/carving +40%/);
    lua('VAR.hide = true');
    expect(await ann('skills')).toBe('');
  });
});

describe('a resource', () => {
  const mine = (resource = {}, more = []) =>
    sphere({
      objects: { 'y-ore': { name: 'some ore', flags: ['stackable'] } },
      resources: [
        { object: 'y-ore', skill: 'mining', amount: '2', regrow: 60, difficulty: 0, rooms: ['y-yard'], ...resource },
        ...more,
      ],
    });
  const dig = async ({ ann, advance, read }) => {
    const begun = await ann('mine');
    if (!begun.startsWith('You begin')) return begun;
    await advance(4000);
    return read().split('\n')[0];
  };

  it('yields its amount, stays unseen, and regrows', async () => {
    const game = await mine();
    expect([await dig(game), await dig(game), await dig(game)]).toEqual([
      'You get some ore.',
      'You get some ore.',
      'There is nothing left here for now.',
    ]);
    expect(await game.ann('look')).not.toMatch(/deposit/i);
    expect(await game.ann('get all')).toBe('There is nothing here to take.');
    await game.advance(60_000);
    expect([game.read(), await dig(game), await game.ann('inventory')]).toEqual([
      '',
      'You get some ore.',
      'You are carrying:\n  (3) some ore',
    ]);
    await game.ann('north');
    expect([await dig(game), await game.ann('fish')]).toEqual([
      'There is nothing here for mining.',
      'There is nothing here for fishing.',
    ]);
  });

  it('gives its last unit to one of two miners', async () => {
    const { ann, bob, advance, world } = await mine({ amount: '1' });
    await ann('mine');
    await bob('mine');
    await advance(4000);
    expect(world.itemTemplates.get('y-ore').live.size).toBe(1);
  });

  it.each([
    [{ tool: 'y-sword' }, 'You cannot do that without a sword.'],
    [{ minimum: 31 }, 'You cannot get at what is here until you are better at mining.'],
    [{ triggers: [on('resourcetest', 'return 1')] }, 'There is nothing here for mining.'],
    [{ triggers: [on('resourcefound', 'return 1')] }, 'There is nothing left here for now.'],
    [{ triggers: [on('resourcefound', 'ARGO:REMOVE()')] }, 'You find nothing this time.'],
  ])('is refused (%#)', async (resource, expected) => {
    expect(await dig(await mine(resource))).toBe(expected);
  });

  it('that ResourceTest rules out leaves the others', async () => {
    const game = await mine({ weight: 1000, triggers: [on('resourcetest', 'return 1')] }, [
      { object: 'y-key', skill: 'mining', difficulty: 0 },
    ]);
    expect(await dig(game)).toBe('You get a brass key.');
  });
});
