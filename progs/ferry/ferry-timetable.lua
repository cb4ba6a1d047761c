-- look: she ties up at the town at second 0 of every three minutes, and at the island at second 90.
local since = (now() - (room.key == "harbor-ferry" and 0 or 90)) % 180
send(ch, "GULL HARBOR and LITTLE SULK, every three minutes, weather notwithstanding.")
if since < 60 then
  send(ch, "The ferry is in, and sails in " .. 60 - since .. "s. You can @Wembark@n.")
else
  send(ch, "The ferry is due in " .. 180 - since .. "s.")
end
return true
