-- greet: a TAG is saved with the player, so she still knows them next year.
-- TAG0 reads a missing key as 0, which suits a counter.
local visits = ch.TAG0.harbor_visits + 1
ch.TAG.harbor_visits = visits

if visits == 1 then
  say("A new face. " .. ch.name .. ", is it? That goes in the book.")
elseif visits == 2 then
  say(ch.name .. " again. I never forget an arrival.")
elseif visits % 10 == 0 then
  say(visits .. " arrivals, " .. ch.name .. ". I should charge you mooring.")
else
  echoat(ch, "The harbormaster nods, and makes a mark by your name.")
end
