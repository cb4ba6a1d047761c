-- Effect, on a spell that is wholly scripted.
local heard = false
for _, direction in ipairs({ "north", "east", "south", "west" }) do
  local exit = room[direction]
  if exit and exit.target.key == "mine-workings" then
    SRC:SYSMESSAGE("To the " .. direction .. ", the roof is only being polite.")
    heard = true
  end
end
if not heard then SRC:SYSMESSAGE("The rock all around rings sound.") end
return 0
