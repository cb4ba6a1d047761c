-- command: adds a verb to one room, and uses what a shared prog returns.
echo("$N digs in the mud, up to the elbows.", ch, LP_CAPS)
send(ch, "You go in up to the elbows and feel about.")

if ch:run("harbor-reward", "harbor_dug", 10) then
  send(ch, "It was in a rotten purse. You are a mudlark now, and smell like one.")
else
  send(ch, "You find a clay pipe, half a plate and a worm, and put them all back.")
end
