-- Breathes something different each time.
local roll = math.random(8)
if roll == 1 then call("rom-breath-fire")
elseif roll == 2 then call("rom-breath-gas")
elseif roll == 3 then call("rom-breath-acid")
elseif roll <= 5 then call("rom-breath-lightning")
else call("rom-breath-frost") end
