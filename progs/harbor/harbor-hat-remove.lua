-- remove: returning true keeps it on. Assigning nil deletes a TAG.
if not TAG.stuck then return end

TAG.stuck = nil
send(ch, "The hat was made to stay on in a gale. One more tug should do it.")
return true
