/** What a translated prog declares at its top, if it uses it. */
export const LOCALS = {
  victim: 'local victim = exists(ARGO) and ARGO.hp and ARGO or nil',
  other: 'local other = exists(ARGO) and ARGO.typestr and ARGO or nil',
  someone: 'local someone',
  who: 'local who',
  item: 'local item',
  place: 'local place',
  vnum: `local function vnum(x)
  return tonumber(x.key:match("%-(%d+)$")) or 0
end`,
  at: `local function at(there, mob, action)
  local home = mob.room
  visit(there)
  action()
  if mob.ingame then visit(home) end
end`,
  as: `local function as(mob, action)
  local result = actas(mob) and action(mob)
  actas(self)
  return result
end`,
  wound: `-- Damage that does not kill.
local function wound(target, amount)
  damage(target, math.max(0, math.min(amount, target.hp - 1)))
end`,
  strip: `local function strip(target)
  for _, each in ipairs(target.equipment) do purgeobj(each) end
  for _, each in ipairs(target.inventory) do purgeobj(each) end
end`,
};

export type Local = keyof typeof LOCALS;
