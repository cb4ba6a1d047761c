-- Casts a spell on at most one attacker. Each in turn has one chance in `odds` of being picked.
local spell, odds = ...
for _, each in ipairs(getchars(self.room)) do
  if each.fighting == self and math.random(odds) == 1 then
    cast(spell, each, LP_SEEALL)
    return
  end
end
