-- command, at either end.
if not setInstance("ferry-boat") or instance.TAG.berth ~= room.key then
  send(ch, "The ferry is not in, and it is a long step.")
  return call("ferry-timetable")
end
echo("$N steps aboard the ferry.", ch, LP_CAPS)
movechar(ch, "ferry-deck")
