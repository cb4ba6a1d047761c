-- Breaks up a fight by going for the stronger side.
if not romstart() or self.position == "sleeping" or affected(self, "calm") or affected(self, "charmed") then return end
local brawlers = {}
for _, each in ipairs(findchars("all")) do
  local foe = each.fighting
  if foe then table.insert(brawlers, each.level > foe.level and each or foe) end
end
local culprit = #brawlers > 0 and brawlers[math.random(#brawlers)]
if not culprit or culprit.TAG.gang == "patrol" then return end

if wears(self, "whistle") then zecho("A whistle shrieks somewhere in the streets.") end
local warnings = { "That is quite enough of that.", "Move along, or be moved.", "Every night, the same faces." }
say(warnings[math.random(#warnings)])
if nearby(culprit) then kill(culprit) end
