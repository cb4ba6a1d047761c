-- Feuds with the trolls.
CALL("rom-gang-up", "trolls")
