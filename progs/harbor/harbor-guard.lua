-- exit: the trigger takes the place of the move, unless it returns false.
if ch.TAG.harbor_bribed then
  echoat(ch, "The customs officer takes a deep interest in the ceiling.")
  return false
end

echoat(ch, "You cannot get past the customs officer.")
say("No entry. Not even for 10 gold. Ten, I said.")
