-- Moves gold from a victim to the actor, unless the actor is already as rich as a mob should be.
local victim, amount = ...
if amount < 1 or self.gold + amount > 1000000000 then return end
victim.gold = victim.gold - amount
self.gold = self.gold + amount
