-- delay: `ch` is whoever the mob remembers, or nil if they have quit.
forget()
if ch and ch.room == self.room then
  emote("rules two lines under his total, and looks up.")
  say("Thank you for waiting, " .. ch.name .. ". You want the banker. I only add up.")
else
  emote("looks up, finds his customer gone, and almost smiles.")
end
