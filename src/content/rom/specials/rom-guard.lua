-- Attacks outlaws, and joins any fight against the most evil of those in it.
if not romstart() or self.position == "sleeping" or call("rom-executioner") then return end
local villain, worst = nil, 300
for _, each in ipairs(findchars("all")) do
  if each.fighting and each.align < worst then villain, worst = each, each.align end
end
if not villain then return end
say("Not on my watch!")
if nearby(villain) then kill(villain) end
