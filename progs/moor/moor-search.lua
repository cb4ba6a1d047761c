-- command: opens a hidden task. Each player finds a parcel of their own.
local state = taskstate(ch, "moor", "parcel")
if goalstate(ch, "moor") ~= "open" then
  send(ch, "It is parish business under there, and you are not on any.")
elseif state == "done" or carries(ch, "moor-parcel") then
  send(ch, "There is nothing else under the tarpaulin but bog.")
else
  oload("moor-parcel", 0, "inventory", ch)
  send(ch, "You feel about under the tarpaulin, and pull out a damp parcel.")
  opentask(ch, "moor", "parcel")
  givehint(ch, "moor", "parcel", 2)
end
