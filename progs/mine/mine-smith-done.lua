-- Effect, on the smithing skill. The ingots may have been given away while the hammer was going.
if not take(SRC, "mine-ingot", DEF.ingots_per_blade) then
  SRC:SYSMESSAGE("You look about for your ingots.")
  return 1
end

SERV.NEWITEM("mine-blade")
NEW.desc = "It is nearly straight, and is stamped " .. SRC.name:upper() .. "."
NEW:BOUNCE()
return 0
