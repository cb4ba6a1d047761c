-- Picks pockets. A clumsy try at someone who is awake is noticed.
if not romstart() or self.position ~= "standing" then return end
for _, mark in ipairs(findchars("all", LP_PLRONLY)) do
  if math.random(32) == 1 and not isstaff(mark) then
    if mark.position ~= "sleeping" and math.random(0, self.level) == 0 then
      echoat(mark, "You catch $n fingering your purse!", LP_CAPS)
      echo("$N catches $n fingering $S purse!", mark, LP_CAPS)
    else
      local percent = math.min(math.random(20), self.level // 2)
      CALL("rom-rob", mark, math.min(mark.gold * percent // 100, 1000 * self.level * self.level))
    end
    return
  end
end
