-- entry: the mob itself has walked into a room. There is no `ch`.
if room.key == "harbor-fishmarket" then
  emote("sits down by the slabs and tries to look like an orphan.")
elseif room.playercount > 0 and math.random(3) == 1 then
  emote("picks the driest person present, and shakes himself.")
end
