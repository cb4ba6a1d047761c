-- speech, with a phrase: a CTAG holds each player's place in the conversation
-- until they log out. Mobs set off speech triggers too, and have no CTAGs.
if not isplayer(ch) then return end

ch.CTAG.harbor_widow = "story"
say("My Albert made a lock of those bells. Do you want the story?")
send(ch, "(You could @Wsay yes@n or @Wsay no@n.)")
