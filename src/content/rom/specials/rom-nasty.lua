-- Ambushes players a little above its level, cuts their purses and runs.
if not romstart() or self.position == "sleeping" then return end
local foe = self.fighting
if not foe then
  for _, mark in ipairs(findchars("all", LP_PLRONLY)) do
    if mark.level > self.level and mark.level < self.level + 10 and not isstaff(mark) then
      attempt("backstab " .. mark.gtarget)
      if not self.fighting and nearby(mark) then attempt("kill " .. mark.gtarget) end
      return
    end
  end
  return
end

local roll = math.random(4)
if roll == 1 and foe.gold >= 10 then
  CALL("rom-rob", foe, foe.gold // 10)
  echoat(foe, "$n slits your purse and scoops up what falls!", LP_CAPS)
  if exists(foe) then echo("$n slits $N's purse!", foe, LP_CAPS) end
elseif roll == 2 then
  attempt("flee")
end
