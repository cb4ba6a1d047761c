import { play } from '../support/world.js';

const NOTE = `local function note(...)
  local words = table.pack(...)
  for i = 1, words.n do words[i] = tostring(words[i]) end
  TEMPVAR.notes = (TEMPVAR.notes or "") .. table.concat(words, " ") .. "\\n"
end `;

/** A trigger whose Lua can call `note(...)`. */
export const on = (type, lua = `note("${type}")`, more = {}) => ({ type, lua: NOTE + lua, ...more });

/** The test world, with `triggers` on every player. */
export async function sphere(area = {}, triggers = [], progs = {}) {
  const game = await play({ ...area, events: { everyone: { for: 'players', triggers }, ...area.events } }, progs);
  const notes = () => {
    const text = game.world.tempVars.get('notes') ?? '';
    game.world.tempVars.set('notes', undefined);
    return [...text.split('\n').slice(0, -1), ...game.errors()];
  };
  return { ...game, notes };
}

export const withGuard = (guard, area = {}) => ({
  ...area,
  rooms: { 'y-yard': { mobs: ['y-guard'] }, ...area.rooms },
  mobs: { 'y-guard': { hp: '500', damage: '1', ...guard }, ...area.mobs },
});
