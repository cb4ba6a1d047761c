-- DropOn_Self, on the forge. Returning 1 leaves whatever was not used with its owner.
if ARGO.key ~= "mine-ore" then
  SRC:SYSMESSAGE("The smith shakes her head. Only ore goes in the forge.")
  return 1
end

local ingots = math.max(1, ARGO.AMOUNT // DEF.ore_per_ingot)
if not take(SRC, "mine-ore", ingots * DEF.ore_per_ingot) then
  SRC:SYSMESSAGE("It takes " .. DEF.ore_per_ingot .. " lumps to make an ingot.")
  return 1
end

SRC:SYSMESSAGE("The ore slumps, brightens and runs into the mould.")
SERV.NEWITEM("mine-ingot")
NEW.AMOUNT = ingots
NEW:BOUNCE()
return 1
