-- clock: every quarter of an hour of real time. His levelup trigger hears of new
-- levels anywhere in the world, and leaves the latest in a TEMPTAG.
local news = TEMPTAG.news or any(
  "The tide has come in again, as forecast!",
  "Found in Tar Lane, one boot! The owner may hop round for it!",
  "The ferry is running, and the ferryman is as surprised as anyone!",
  "Nothing has happened, and all's well!")
TEMPTAG.news = nil

emote("rings his bell, and the gulls leave the statue.")
say("Oyez! Oyez! " .. news)
