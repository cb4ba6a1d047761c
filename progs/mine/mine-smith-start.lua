-- Start, on the smithing skill.
if not objhere("mine-forge") then
  SRC:SYSMESSAGE("You need a forge. There is one in the smithy, north of the pump.")
  return 1
end
if countitems(SRC, "mine-ingot") < DEF.ingots_per_blade then
  SRC:SYSMESSAGE("You need " .. DEF.ingots_per_blade .. " ingots.")
  return 1
end
