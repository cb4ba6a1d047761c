-- Fail, on the smithing skill. Nothing is learnt unless iron is spoilt.
if not take(SRC, "mine-ingot") then return 1 end
SRC:SYSMESSAGE("One ingot cracks, and joins the heap behind the anvil.")
