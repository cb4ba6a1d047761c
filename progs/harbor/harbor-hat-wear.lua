-- wear: a TAG on an object goes with it from owner to owner. Until one is
-- written, reads fall back to the `tags` in the area file.
if TAG.wearer ~= ch.name then
  send(ch, "The last name in the hatband is " .. TAG.wearer .. ". You add yours.")
  TAG.wearer = ch.name
end
TAG.stuck = true
