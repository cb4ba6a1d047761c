-- give: the end of a fetch quest. Returning true hands the object back, which
-- deals with wrong objects and with second helpings.
if not isplayer(ch) then return true end

if obj.key ~= "harbor-ladle" then
  say("I can't serve chowder with that.")
  return true
end
if ch.TAG.harbor_ladle then
  say("I've paid you for one ladle. I don't collect them.")
  return true
end

purgeobj(obj)
emote("wipes the ladle once and puts it straight in the chowder.")
ch:run("harbor-reward", "harbor_ladle", 25)
