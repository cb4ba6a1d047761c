-- hpcnt: this fires every round while she is low, so a TEMPTAG makes it once.
if self.TEMPTAG.called then return end
self.TEMPTAG.called = true

say("Norman! Come down here and help your mother!")
local boy = getmob("moor-boy", room) or mload("moor-boy")
echo("Mother's youngest comes down the stair, ducking too late.")
force(boy, "assist glim")
