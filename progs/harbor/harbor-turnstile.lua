-- enter: a VAR is shared by every prog and saved with the world.
-- The player's TAG keeps anyone from being counted twice.
local number = ch.TAG.harbor_visitor
if number then
  send(ch, "The turnstile knows you: number " .. number .. " of " .. VAR0.harbor_visitors .. ".")
  return
end

VAR.harbor_visitors = VAR0.harbor_visitors + 1
ch.TAG.harbor_visitor = VAR.harbor_visitors
send(ch, "The turnstile clanks. You are visitor number " .. VAR.harbor_visitors .. ".")
