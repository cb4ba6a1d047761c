-- A shared prog: shows `ch` a (!) beside whoever has work, and a (?) beside
-- whoever is waiting for them.
local function waitingIf(task) return taskstate(ch, "rope", task) == "open" and 2 or 0 end

showevent(goalstate(ch, "rope") and waitingIf("report") or 1, 0, "harbor-ropemaker")
showevent(waitingIf("deliver"), 0, "harbor-ferryman")
