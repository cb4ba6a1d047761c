-- Fights with a cleric's spells.
CALL("rom-cast-from", {
  { "blindness", 0 },
  { "cause serious", 3 },
  { "earthquake", 7 },
  { "cause critical", 9 },
  { "dispel evil", 10 },
  { "curse", 12 },
  { "change sex", 12 },
  { "flamestrike", 13 },
  { "harm", 15, 3 },
  { "plague", 15 },
  { "dispel magic", 16, 4 },
})
