-- speech, with no phrase: ARGS is all that was said, so the prog can ignore case
-- and match whole words. The CTAG says which question is being answered.
local question = isplayer(ch) and ch.CTAG.harbor_widow
if not question then return end

local words = " " .. ARGS:lower():gsub("%p", " ") .. " "
if words:find(" no ", 1, true) then
  ch.CTAG.harbor_widow = nil
  say("Good. You were putting off the fish.")
elseif not words:find(" yes ", 1, true) then
  sayto(ch, "It's a yes or a no, dear.")
elseif question == "story" then
  ch.CTAG.harbor_widow = "secret"
  say("Every day he was up there, slaving. Can you keep a secret?")
else
  ch.CTAG.harbor_widow = nil
  sayto(ch, "Red sky, white water, black night. Pull them in that order.")
end
