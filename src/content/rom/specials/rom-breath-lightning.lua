-- Breathes lightning at one of its attackers, now and then.
CALL("rom-pick-on", "lightning breath", 8)
