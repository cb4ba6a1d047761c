-- delay: there is no `ch`, so the match belongs to no party and anyone may be in it.
local count = getwaitingroomstate(0)
if count < 1 then return say("No? Then I shall have my tea.") end

local match, why = createInstance("dock-match")
if not match then
  say(why)
  return kickwaitingroomall()
end
for index, player in ipairs(warpwaitingpc("dock-keel", count)) do instance_call("enlist", player, index) end
instance_call("whistle")
