-- Walks to both city gates, to open them at 6 and close them at 20. The way is that of ROM's home town.
local verb = ({ [6] = "open", [20] = "close" })[mud.hour]
local round = mud.day() .. " " .. mud.hour
if not verb or self.TEMPTAG.round == round or not romstart() then return end
self.TEMPTAG.round = round

local function walk(way)
  for step in way:gmatch("%a") do
    repeat wait(4) until not self.fighting
    attempt(step)
  end
end

local function tendGate()
  attempt(verb .. " gate")
  say(verb == "open" and "Let the day's trade begin!" or "That will do for today. Sleep well, all!")
end

emote("puts on the chain of office.")
walk("wwnnw")
say("This quarter could do with a broom.")
walk("wwnnneeen")
say("A fine town, and finely governed.")
walk("eee")
tendGate()
walk("wwwwww")
tendGate()
walk("ssssseesseseeee")
emote("hangs up the chain of office with a sigh.")
