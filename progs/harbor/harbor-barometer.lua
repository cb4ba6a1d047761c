-- look: returning true puts the prog's text in place of the description.
CALL("harbor-outlook")
send(ch, obj.desc)
send(ch, "The needle points to " .. LOCAL.needle .. ".")
return true
