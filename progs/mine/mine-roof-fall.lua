-- Step, on the prop. ARGN1 is 0 for someone who is coming in.
local HOLDS_SECONDS = 300
if ARGN1 ~= 0 or not isplayer(SRC) or now() - (TEMPTAG.wedged or 0) < HOLDS_SECONDS then return end

SRC:SYSMESSAGE("@RYou brush the prop, and a hundredweight of roof comes to meet you.@n")
-- A lesson, and never a fatal one.
damage(SRC, math.min(6, SRC.hp // 2))
