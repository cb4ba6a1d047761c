-- bribe, with no phrase: catches any sum that the larger trigger did not.
-- gtarget names exactly this player in a command.
say("Are you trying to bribe me? With that?")
mdo("give " .. ARGN1 .. " gold to " .. ch.gtarget)
