-- Picks up litter, until its arms are full.
if self.position == "sleeping" or self.itemscarried >= 50 then return end
for _, each in ipairs(self.room.contents) do
  local isLitter = each.typestr == "trash" or each.typestr == "drink" or each.value < 10
  if isLitter and each.owner == "" and not objflag(each, "notake") and objnearby(each) then
    attempt("get " .. each.gtarget)
    return
  end
end
