-- Fights with the spells of the grave.
CALL("rom-cast-from", {
  { "curse", 0 },
  { "weaken", 3 },
  { "chill touch", 6 },
  { "blindness", 9 },
  { "poison", 12 },
  { "energy drain", 15 },
  { "harm", 18, 8 },
  { "plague", 20 },
  { "teleport", 21 },
})
