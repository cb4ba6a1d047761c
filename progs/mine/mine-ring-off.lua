-- UnEquip. It also fires at death, when there is no refusing, so the curse must lift then too.
local LOOSENS = { ["harbor-flats"] = true, ["harbor-shingle"] = true }
if SRC.hp > 0 and not LOOSENS[SRC.roomkey] then
  SRC:SYSMESSAGE("The ring will not pass the knuckle. It wants salt water.")
  return 1
end
SRC:EVENTS("-mine-ill-luck")
