-- drop: the prog does something else with the object, and cancels the drop.
if room.key ~= "harbor-flats" then return end

echo("The crab waves a claw at $N, and sinks backward into the mud.")
purgeobj(obj)
return true
