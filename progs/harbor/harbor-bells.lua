-- command: a puzzle whose progress is a TAG on the room, shared by all who pull.
-- `busy` is a TEMPTAG because a restart ends a wait, and must not leave it set.
local ORDER = { "red", "white", "black" }
local NOTES = { red = "Ting", white = "Tang", black = "Tong" }

local words = ARGS:lower()
local rope = words:match("red") or words:match("white") or words:match("black")
if not rope then return send(ch, "Pull which rope: black, red or white?") end
if room.TEMPTAG.busy then return send(ch, "The ropes are taut while the weights run.") end

send(ch, "You pull the " .. rope .. " rope. " .. NOTES[rope] .. "!")
echo("$N pulls the " .. rope .. " rope. " .. NOTES[rope] .. "!", ch, LP_CAPS)
if rope ~= ORDER[room.TAG0.rung + 1] then
  room.TAG0.rung = rope == ORDER[1] and 1 or 0
  return echo("Overhead, a weight drops back to where it started.")
end

room.TAG.rung = room.TAG0.rung + 1
if room.TAG.rung < #ORDER then return echo("A rod slides across, and clicks.") end

room.TAG.rung = nil
room.TEMPTAG.busy = true
echo("All the weights begin to run at once.")
wait(3)
room.TEMPTAG.busy = nil
room.up.open = true
echo("The hatch swings open.")

-- After a wait, the player may have walked off or quit.
if ch.ingame and ch.room == room then send(ch, "A good deal of dust lands on you.") end
