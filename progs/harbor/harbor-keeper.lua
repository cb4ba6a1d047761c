-- greet: ARGS is the direction that the player walked. CALL shares this prog's
-- LOCALs with the one that it calls.
if ARGS == "down" then return end

CALL("harbor-outlook")
say(LOCAL.remark)
