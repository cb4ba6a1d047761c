-- Picks a fight with a mob whose TAG.gang is the one given, unless a patrol is looking on.
local gang = ...
if not romstart() or self.position == "sleeping" or affected(self, "calm") or affected(self, "charmed") then return end
local rivals = {}
for _, each in ipairs(findchars("all", LP_MOBONLY)) do
  if each.TAG.gang == "patrol" then return end
  if each.TAG.gang == gang and each.level <= self.level + 1 then table.insert(rivals, each) end
end
if #rivals == 0 then return end

local taunts = { "You took a wrong turn, friend.", "This street is ours.", "Nobody is coming to help you." }
local rival = rivals[math.random(#rivals)]
say(taunts[math.random(#taunts)])
if nearby(rival) then attempt("kill " .. rival.gtarget) end
