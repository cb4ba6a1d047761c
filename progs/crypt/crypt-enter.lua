-- command: into the party's copy, which the first of them opens.
local ok, why = setInstance("crypt-run")
if not ok and not why then ok, why = createInstance("crypt-run") end
if ok then ok, why = addInstancePlayer(ch) end
if not ok then return send(ch, why) end

send(ch, "You breathe out, and go through the gap in instalments.")
echo("$N squeezes through the gap in the bricks.", ch, LP_CAPS)
movechar(ch, "crypt-porch")
