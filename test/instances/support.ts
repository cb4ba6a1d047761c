import { simulate, yardWorld } from '../support/world.js';

export const crypt = (template = {}, area = {}) => ({
  ...area,
  rooms: {
    'y-crypt': { name: 'The Crypt', mobs: ['y-cat'], objects: ['y-bread'], exits: { up: 'y-yard', east: 'y-tomb' } },
    'y-tomb': { name: 'The Tomb', exits: { west: 'y-crypt' } },
    ...area.rooms,
  },
  instances: {
    'y-crypt': { name: 'the crypt', rooms: ['y-crypt', 'y-tomb'], exit: 'y-hall', prog: 'crypt', ...template },
    ...area.instances,
  },
});

/** Gives progs `note(...)`, which writes a line for `notes()` to read. */
export const NOTE = `local function note(...)
  local words = table.pack(...)
  for i = 1, words.n do words[i] = tostring(words[i]) end
  TEMPVAR.notes = (TEMPVAR.notes or "") .. table.concat(words, " ") .. "\\n"
end `;

export const ENTER = 'createInstance("y-crypt") addInstancePlayer(ch) moveAllPlayers("y-crypt")';

function withHelpers(game) {
  const { world, sim } = game;
  return {
    ...game,
    notes() {
      const text = world.tempVars.get('notes') ?? '';
      world.tempVars.set('notes', undefined);
      return text.split('\n').slice(0, -1);
    },
    /** Evaluates Lua as the named player, or with no player. */
    luaAs(name, code) {
      world.turn++;
      return sim.engine.scripting.evaluate({ file: 'test.lua', line: 1 }, code, world.players.get(name)).text;
    },
    gid: (name) => world.players.get(name).gid,
    dropLink: (name) => world.players.get(name).link.hangUp(),
    async group(...names) {
      for (const name of names) {
        await game.as(name)('look');
        await game.ann(`group ${name}`);
        await game.as(name)('group accept');
      }
      game.read();
    },
  };
}

export async function playCrypt(prog = '', template = {}, area = {}, progs = {}) {
  return withHelpers(await simulate(yardWorld(crypt(template, area), { crypt: NOTE + prog, ...progs })));
}
