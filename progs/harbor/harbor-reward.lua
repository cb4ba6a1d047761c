-- A shared prog: ch:run("harbor-reward", deed, gold) pays once for each deed and
-- returns whether it paid. `run` makes the player the default object, so bare
-- TAG is theirs, and I is the player.
local deed, gold = ...
if TAG[deed] then return false end

TAG[deed] = true
I.gold = I.gold + gold
send(I, "@YYou are " .. gold .. " gold coins better off.@n")
return true
