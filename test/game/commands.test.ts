import { describe, expect, it } from 'vitest';
import { COMMANDS } from '../../src/server/commands.js';
import { play } from '../support/world.js';

const yard = (room, rest = {}) => play({ ...rest, rooms: { 'y-yard': room, ...rest.rooms } });

describe('moving', () => {
  it('shows name, description and exits, and tells both rooms', async () => {
    const { ann, bob, read } = await play();
    await bob('look');
    expect(await ann('look')).toBe('The Yard\nCobbles.\n[Exits: north]\nBob is here.');
    expect(await ann('n')).toBe('The Hall\n[Exits: south]');
    expect(read('Bob')).toBe('Ann leaves north.');
    expect(await ann('w')).toBe('You cannot go that way.');
    await bob('north');
    expect(read()).toBe('Bob arrives from the south.');
    expect(await ann('exits')).toBe('Obvious exits:\n  south     The Yard');
    expect(await ann('recall')).toContain('The Yard');
  });

  it('moves both sides of a door together, and needs its key', async () => {
    const gate = { door: 'gate', state: 'locked', key: 'y-key' };
    const { ann, lua, advance } = await yard(
      { objects: ['y-key'], exits: { north: { to: 'y-hall', ...gate } } },
      { rooms: { 'y-hall': { exits: { south: { to: 'y-yard', ...gate } } } } },
    );
    expect(await ann('look')).toContain('[Exits: (north)]');
    expect(await ann('north')).toBe('You cannot go that way: the gate is closed.');
    expect(await ann('open gate')).toBe('The gate is locked.');
    expect(await ann('unlock north')).toBe('You do not have the key to the gate.');
    await ann('get brass key');
    expect(await ann('unlock north gate')).toBe('You unlock the gate.');
    expect(await ann('open door')).toBe('You open the gate.');
    expect(await ann('lock n')).toBe('The gate is not closed.');
    expect(await ann('n')).toBe('The Hall\n[Exits: south]');
    await advance(600_000);
    expect(lua('room.south.locked')).toBe('true');
  });

  it('needs a boat on water and flight in the air', async () => {
    const { ann } = await yard(
      { objects: ['y-boat'], exits: { up: 'y-sky' } },
      {
        rooms: { 'y-hall': { sector: 'water' }, 'y-sky': { name: 'Sky', sector: 'air' } },
        objects: { 'y-boat': { name: 'a canoe', type: 'boat' } },
      },
    );
    expect(await ann('up')).toBe('You cannot go that way without flying.');
    expect(await ann('north')).toBe('You cannot go that way without a boat.');
    await ann('get canoe');
    expect(await ann('north')).toContain('The Hall');
  });
});

describe('sight', () => {
  it('hides a dark room until someone holds a light, which burns out', async () => {
    const { ann, bob, read, advance } = await yard(
      { objects: ['y-torch'] },
      {
        rooms: { 'y-hall': { flags: ['dark'], objects: ['y-sword'] } },
        objects: { 'y-torch': { name: 'a torch', type: 'light', hours: 2 } },
      },
    );
    await ann('get torch');
    expect(await ann('north')).toBe('It is pitch black.');
    expect(await ann('get sword')).toBe('You do not see that here.');
    await bob('north');
    await bob('say boo');
    expect(read()).toBe("Someone arrives from the south.\nSomeone says 'boo'");
    expect(await ann('hold torch')).toBe('You hold a torch up as a light.');
    expect(await bob('look')).toContain('A sword is here.');
    await advance(120_000);
    expect(read()).toBe('A torch gutters.\nA torch goes out.');
    expect(await ann('look')).toBe('It is pitch black.');
  });

  it('darkens the fields at night', async () => {
    const { ann, advance, read } = await yard({ sector: 'field' });
    expect(await ann('time')).toBe('It is 8 am on day 1 of spring, in the year 1.');
    await advance(12 * 60_000);
    expect(read()).toBe('The last of the daylight goes.');
    expect(await ann('look')).toBe('It is pitch black.');
  });

  it('shows invisible things only to those who detect them', async () => {
    const { ann } = await yard(
      { mobs: ['y-cat'], objects: ['y-lens'] },
      {
        mobs: { 'y-cat': { affects: ['invisible'] } },
        objects: { 'y-lens': { name: 'a lens', wear: ['head'], affects: ['detect-invis'] } },
      },
    );
    expect(await ann('look cat')).toBe('You do not see that here.');
    await ann('get lens');
    await ann('wear lens');
    expect(await ann('look')).toContain('(Invisible) A cat is here.');
  });

  it('looks at details, people, directions and containers', async () => {
    const { ann } = await yard({
      details: [{ keywords: 'well', desc: 'Deep.' }],
      mobs: [{ mob: 'y-guard', equipment: ['y-sword'] }],
      objects: [{ object: 'y-bag', contents: [{ object: 'y-bread', count: 2 }] }],
      exits: { north: { to: 'y-hall', desc: 'A porch.' } },
    });
    expect(await ann('look at well')).toBe('Deep.');
    expect(await ann('l n')).toBe('A porch.');
    expect(await ann('look in bag')).toBe('A bag holds:\n  (2) a loaf of bread');
    expect(await ann('look guard')).toMatch(
      /^You see nothing special about a guard.\nA guard is using:\n {2}<wielded> +a sword$/,
    );
  });
});

describe('objects', () => {
  const objects = { 'y-blade': { name: 'a red sword', type: 'weapon' } };

  it('picks targets by number, by all and by several words', async () => {
    const { ann } = await yard(
      { objects: ['y-sword', 'y-blade', { object: 'y-bread', count: 3 }, 'y-bag'] },
      { objects },
    );
    expect(await ann('get 3.sword')).toBe('You do not see that here.');
    expect(await ann('get 2.sword')).toBe('You get a red sword.');
    expect(await ann('get all.bread')).toBe('You get a loaf of bread.\n'.repeat(3).trim());
    expect(await ann('put red sword in bag')).toBe('You put a red sword in a bag.');
    expect(await ann("get 'red sw' bag")).toBe('You get a red sword from a bag.');
    await ann('get all');
    await ann('put all bag');
    expect(await ann('i')).toBe('You are carrying:\n  a bag');
    expect(await ann('put bag bag')).toBe('You cannot put a bag inside itself.');
    await ann('get all from bag');
    await ann('drop all');
    expect(await ann('inventory')).toBe('You are carrying nothing.');
  });

  it('keeps to lids, capacity and flags', async () => {
    const { ann } = await yard(
      { objects: ['y-chest', 'y-sword', 'y-bread', 'y-key'] },
      {
        objects: {
          'y-chest': {
            name: 'a chest',
            type: 'container',
            flags: ['notake'],
            state: 'locked',
            key: 'y-key',
            capacity: 1,
          },
          'y-key': { flags: ['nodrop'] },
        },
      },
    );
    expect(await ann('get chest')).toBe('You cannot take a chest.');
    await ann('get all');
    expect(await ann('put sword chest')).toBe('A chest is closed.');
    await ann('unlock chest');
    await ann('open chest');
    expect(await ann('put sword chest')).toBe('You put a sword in a chest.');
    expect(await ann('put bread chest')).toBe('A loaf of bread will not fit in a chest.');
    expect(await ann('drop key')).toBe('You cannot let go of a brass key.');
    await ann('close chest');
    expect(await ann('get sword chest')).toBe('A chest is closed.');
  });

  it('swaps what is worn', async () => {
    const { ann } = await yard({ objects: ['y-sword', 'y-blade', 'y-bread'] }, { objects });
    await ann('get all');
    expect(await ann('wear bread')).toBe('You cannot wear a loaf of bread.');
    expect(await ann('wear all')).toBe('You wield a sword.');
    expect(await ann('wield red')).toBe('You stop using a sword.\nYou wield a red sword.');
    expect(await ann('eq')).toMatch(/<wielded> +a red sword$/);
    expect(await ann('remove all')).toBe('You stop using a red sword.');
  });

  it('hands over objects and gold, and makes none', async () => {
    const { ann, bob, lua, read } = await yard({ objects: ['y-sword'] });
    await bob('get sword');
    expect(await bob('give sword to ann')).toBe('You give a sword to Ann.');
    expect(read()).toContain('Bob gives you a sword.');
    lua('ch.gold = 10');
    for (const line of ['give -5 gold bob', 'give 11 gold bob', 'drop 0 gold', `drop ${'9'.repeat(400)} gold`])
      await ann(line);
    expect(await ann('give 3 coins bob')).toBe('You give 3 gold coins to Bob.');
    await ann('drop 2 gold');
    await ann('drop 1 coin');
    expect(await bob('get gold')).toBe('You get 3 gold coins.');
    expect(await bob('score')).toMatch(/^You are Bob, level 1.*6 gold coins/s);
    expect(lua('ch.gold')).toBe('4');
  });
});

describe('talking', () => {
  it('says, emotes, tells and replies', async () => {
    const { ann, bob, read } = await play();
    await bob('look');
    expect(await ann("'hi")).toBe("You say 'hi'");
    expect(await ann('emote waves.')).toBe('Ann waves.');
    expect(read('Bob')).toBe("Ann says 'hi'\nAnn waves.");
    await bob('north');
    expect(await ann('tell bob psst')).toBe("You tell Bob 'psst'");
    await bob('reply what');
    expect(read()).toBe("Bob tells you 'what'");
    expect(await ann('who')).toBe('[  1] Ann\n[  1] Bob\n2 players in the game.');
  });

  it('never reads codes in what was typed', async () => {
    const { ann } = await play();
    expect(await ann('say @Rred @@ $n $t $$ \u001b[31m"; os.exit()')).toBe(`You say '@Rred @@ $n $t $$ "; os.exit()'`);
  });
});

describe('commands', () => {
  it('keeps its abbreviations', async () => {
    const { world } = await play();
    const meanings = {
      n: 'north',
      e: 'east',
      s: 'south',
      w: 'west',
      u: 'up',
      d: 'down',
      ne: 'northeast',
      l: 'look',
      i: 'inventory',
      eq: 'equipment',
      ex: 'exits',
      g: 'get',
      gi: 'give',
      dr: 'drop',
      p: 'put',
      wea: 'wear',
      rem: 'remove',
      o: 'open',
      cl: 'close',
      loc: 'lock',
      un: 'unlock',
      sc: 'score',
      sa: 'say',
      sav: 'save',
      em: 'emote',
      t: 'tell',
      wh: 'who',
      h: 'help',
      rec: 'recall',
      qui: undefined,
    };
    const found = Object.keys(meanings).map((word) => [word, COMMANDS.find(world.players.get('ann'), word)?.name]);
    expect(Object.fromEntries(found)).toEqual(meanings);
  });

  it('helps with commands, pages and slips', async () => {
    const { ann } = await play({
      helps: [
        { keywords: "tides 'high water'", text: 'Twice a day.' },
        { keywords: 'secret', text: 'x', role: 'admin' },
      ],
    });
    expect(await ann('help')).toContain('Talking: say, emote, tell');
    expect(await ann('help dr')).toContain('Puts something down.');
    expect(await ann('help high water')).toBe('Twice a day.');
    expect(await ann('help secret')).toBe('There is no help on that.');
    expect(await ann('lokk')).toBe('Huh? That is not a command; did you mean "lock"?');
  });
});

describe('resets', () => {
  it('bring back what is missing and nothing more', async () => {
    const { ann, advance, world, lua } = await yard(
      { mobs: [{ mob: 'y-cat', count: 2 }], objects: ['y-sword'] },
      { mobs: { 'y-cat': { flags: ['wander'] } } },
    );
    await ann('get sword');
    const visited = new Set();
    for (let step = 0; step < 60; step++) {
      await advance(10_000);
      for (const cat of world.mobTemplates.get('y-cat').live) visited.add(cat.room.key);
    }
    expect(visited.size).toBe(2);
    lua('purgemob("y-cat", LP_WORLD)');
    await advance(1_200_000);
    expect(world.mobTemplates.get('y-cat').live.size).toBe(2);
    expect(world.rooms.get('y-yard').items.length).toBe(1);
  });

  it('stop at the limit for the whole game', async () => {
    const { ann, advance, lua } = await yard({ objects: [{ object: 'y-sword', max: 1 }] });
    await ann('get sword');
    await advance(600_000);
    expect(lua('objhere("y-sword")')).toBe('false');
  });

  it('let a zone sleep while nobody is near', async () => {
    const { ann, advance, world, sim } = await yard({
      triggers: [{ type: 'random', lua: 'VAR0.beats = VAR0.beats + 1' }],
    });
    await ann('quit');
    await advance(600_000);
    const beats = world.vars.get('beats');
    await advance(600_000);
    expect(world.vars.get('beats')).toBe(beats);
    await sim.player('Ann');
    await advance(40_000);
    expect(world.vars.get('beats')).toBe(beats + 10);
  });
});
