-- delay: a mob has one delay, so it serves every pupil in the room.
for _, pupil in ipairs(getchars(room)) do
  if goalstate(pupil, "academy") == "open" then call("academy-mark", pupil) end
end
