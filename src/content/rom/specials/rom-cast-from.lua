-- Casts one spell from a list of { name, lowest level, weight }.
local known = {}
for _, spell in ipairs((...)) do
  if self.level >= spell[2] then
    for _ = 1, spell[3] or 1 do table.insert(known, spell[1]) end
  end
end
CALL("rom-pick-on", known[math.random(#known)], 4)
