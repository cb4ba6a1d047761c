-- command, on deck.
local berth = instance and instance.TAG.berth
if not berth then return send(ch, "'Not here, dear,' says the skipper. 'It's wet.'") end
echo("$N steps ashore.", ch, LP_CAPS)
movechar(ch, berth)
