-- random, on the zone: bare TAG is the zone's, and any prog in town can read it
-- as room.zone.TAG. The fog keeps regular hours, and only a change is announced.
local weather = (mud.hour >= 4 and mud.hour < 11) and "fog" or "clear"
if weather == TAG.weather then return end

TAG.weather = weather
if weather == "fog" then
  zecho("Out on the mole, the foghorn clears its throat and begins.")
else
  zecho("The foghorn stops. All over town, people lower their voices.")
end
