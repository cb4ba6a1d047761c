-- Looks after players of level 10 and under.
local spells = { "armor", "bless", "cure blindness", "cure light", "cure poison", "refresh", "cure disease" }
local pupil = randchar(LP_PLRONLY)
if pupil and pupil.level <= 10 then cast(spells[math.random(#spells)], pupil) end
