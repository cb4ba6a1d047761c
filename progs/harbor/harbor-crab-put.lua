-- put: ARGO is the container.
if ARGO.key == "harbor-bucket" then return end

send(ch, "The crab braces all its legs against " .. ARGO.name .. ". It wants a bucket.")
return true
