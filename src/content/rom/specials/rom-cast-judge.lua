-- Fires explosive rounds.
CALL("rom-pick-on", "high explosive", 4)
