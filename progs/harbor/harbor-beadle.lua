-- act: the mob has seen a message with the phrase in it. Players can say or
-- emote any words, so check `obj` to know that something was really dropped.
if not (obj and isplayer(ch) and obj.room == room) then return end

ch.TAG.harbor_litter = ch.TAG0.harbor_litter + 1
if ch.TAG.harbor_litter == 1 then
  say("Littering! To wit, " .. obj.name .. ". That is your final warning.")
else
  say("That makes " .. ch.TAG.harbor_litter .. " final warnings, " .. ch.name .. ".")
end
