-- give: the end of the hidden task. Returning true hands the object back.
if obj.key ~= "moor-parcel" or taskstate(ch, "moor", "parcel") ~= "open" then
  say("I am not expecting that from you.")
  return true
end

purgeobj(obj)
say("My damp-proofing! And only seven months.")
completetask(ch, "moor", "parcel")
