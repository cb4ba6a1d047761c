-- exit: opens a locked door from the inside, so that a reset never shuts anyone
-- in. ARGS is the direction, which lets two rooms use the one prog.
local way = room[ARGS]
if way.closed then
  way.open = true
  send(ch, "You lift the latch and let yourself out.")
end
return false
