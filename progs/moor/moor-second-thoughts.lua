-- exit: stops the unready once. Returning false lets the move go on.
if ch.level >= 6 or ch.CTAG.moor_warned then return false end

ch.CTAG.moor_warned = true
send(ch, "You cannot help reading the milestone: what lives past here is level 7 and up, and attacks on sight. Go north again if you mean it.")
