-- give: the kit is the task's reward, so nobody can draw it twice.
if obj.key ~= "academy-ticket" then
  say("That is not a ticket, dear.")
  return true
end
if taskstate(ch, "academy", "kit") ~= "open" then
  say("One kit each, when your tasklog says so.")
  return true
end

purgeobj(obj)
emote("spikes the ticket and pushes a bundle through the hatch.")
completetask(ch, "academy", "kit")
