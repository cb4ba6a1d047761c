-- death: runs before there is a corpse, so she can still speak.
say("Forty years, and never once a complaint from a customer.")
local boy = getmob("moor-boy", room)
if boy then
  echo("Mother's youngest thinks it over, and leaves to become a lighthouse keeper.")
  purgemob(boy)
end
