-- Eats a mob's corpse, and leaves what was in it.
if self.position == "sleeping" then return end
for _, corpse in ipairs(self.room.contents) do
  if corpse.typestr == "corpse" and corpse.owner == "" then
    for _, each in ipairs(corpse.contents) do moveobj(each, self.room) end
    purgeobj(corpse)
    emote("wolfs down a corpse, bones and all.")
    return
  end
end
