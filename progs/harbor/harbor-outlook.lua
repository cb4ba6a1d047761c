-- A shared prog: CALL("harbor-outlook") fills in the caller's own LOCALs,
-- here from the zone TAG that harbor-weather keeps.
if room.zone.TAG.weather == "fog" then
  LOCAL.needle = "THICK"
  LOCAL.remark = "Fog till eleven. It's no different upstairs."
else
  LOCAL.needle = "SUSPICIOUSLY FINE"
  LOCAL.remark = "Clear as gin. Go up and look, before it's noticed."
end
