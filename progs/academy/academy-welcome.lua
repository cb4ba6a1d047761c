-- grall: completetask answers whether it did anything, so he says this once.
if completetask(ch, "academy", "walk") then
  sayto(ch, "Found us, then. If you lose your place, type tasklog.")
end
