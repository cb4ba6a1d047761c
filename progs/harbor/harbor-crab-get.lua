-- get: returning true cancels it. Bare TAG is the object's own, so each crab
-- has one pinch in it.
if TAG.pinched then return end

TAG.pinched = ch.name
send(ch, "The crab gets you first. It looks tired now; you could try again.")
echo("$N reaches for a crab, and says a short word.", ch, LP_CAPS)
return true
