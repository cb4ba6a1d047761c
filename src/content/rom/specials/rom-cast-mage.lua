-- Fights with a mage's spells.
CALL("rom-cast-from", {
  { "blindness", 0 },
  { "chill touch", 3 },
  { "weaken", 7 },
  { "teleport", 8 },
  { "colour spray", 11 },
  { "change sex", 12 },
  { "energy drain", 13 },
  { "fireball", 15, 3 },
  { "plague", 20 },
  { "acid blast", 20, 5 },
})
