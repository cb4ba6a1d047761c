-- Breathes frost at one of its attackers, now and then.
CALL("rom-pick-on", "frost breath", 8)
