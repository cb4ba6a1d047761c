-- command: this runs before the command does, so it notes how things stand and
-- has the tutor look again in a moment. Returning false lets the command go on.
if goalstate(ch, "academy") ~= "open" then return false end

-- A quick typist may be leaving before the tutor has seen the last command.
call("academy-mark")

local verb, choice = ARGS:lower():match("^(%a+)%s+(%a+)")
if verb == "race" then ch.CTAG.academy_race = choice end
if verb == "class" then ch.CTAG.academy_class = choice end
ch.CTAG.academy_trains = ch.trains
ch.CTAG.academy_practices = ch.practices

if not hasdelay() then adddelay(0.2) end
return false
