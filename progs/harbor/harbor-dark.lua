-- enter: a dark room shows no exits, so this gives a newcomer a hint.
if room.brightness == 0 then
  send(ch, "You can feel a ladder going up. You need to hold a light here.")
end
