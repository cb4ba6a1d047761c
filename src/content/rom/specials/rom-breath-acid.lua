-- Breathes acid at one of its attackers, now and then.
CALL("rom-pick-on", "acid breath", 8)
