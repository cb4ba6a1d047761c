-- Breathes fire at one of its attackers, now and then.
CALL("rom-pick-on", "fire breath", 8)
