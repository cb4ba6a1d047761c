-- talk: a quest giver. The goal `rope` keeps the progress and pays the reward.
local function handOver()
  oload("harbor-rope", 0, "inventory", ch)
  mes("She hangs a coil of rope on your shoulder as she goes by.")
end

if goalstate(ch, "rope") == "done" then
  mes("'I sleep better for that rope,' says the ropemaker, receding.")
elseif taskstate(ch, "rope", "report") == "open" then
  mes("'He kept the string? He would. Here is something for your legs.'")
  completetask(ch, "rope", "report")
elseif carries(ch, "harbor-rope") and goalstate(ch, "rope") then
  mes("'The ferry stage, east of the wharf. It won't walk there.'")
elseif goalstate(ch, "rope") then
  mes("'Lost it? Ten fathoms? Well, there is more where that came from.'")
  handOver()
else
  mes("The ropemaker talks without stopping, so you walk along with her.")
  mes("'One link of the ferry stage's chain is string. I think about it at night.'")
  mesnext()
  mes("'I have made it a proper rope, but I can only go backward, and there are steps.'")
  if menu("I'll take it for you", "Another time") == 2 then return mes("'I shall be here. Or a bit further along.'") end
  handOver()
  opengoal(ch, "rope")
end
call("harbor-rope-marks")
