-- The first to queue starts the count, and whoever is waiting at the end of it plays.
if hasdelay() then return end
say("A match in twenty seconds! Any more?")
adddelay(20)
