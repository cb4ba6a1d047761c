-- enter: the causeway is lit, but most of what lies beyond it is not.
if ARGS == "north" and not wearsobj(ch, "light") then
  send(ch, "@YThe moor is dark at night, and you hold no light.@n There are lanterns in the inn yard: north, then east.")
end
