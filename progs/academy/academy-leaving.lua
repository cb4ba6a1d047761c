-- speech: anything at all will do, once it is the last task.
if taskstate(ch, "academy", "talk") == "open" then
  say("We have taught you all we know, " .. ch.name .. ". Do not let it get about.")
  completetask(ch, "academy", "talk")
elseif goalstate(ch, "academy") == "done" then
  say("Always a pleasure to see an old pupil alive.")
else
  say("You have lessons to finish. Consult your tasklog.")
end
