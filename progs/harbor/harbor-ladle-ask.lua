-- greet: offers the quest to those whose TAG says that they have not done it.
if ch.TAG.harbor_ladle then
  sayto(ch, "There's always chowder for you, " .. ch.name .. ". Be brave.")
elseif carries(ch, "harbor-ladle") then
  sayto(ch, "Is that my ladle? Give it here.")
else
  sayto(ch, "My husband took my ladle to bail out the Good Intent.")
  sayto(ch, "It's still in her hold, out past the slipway. Take a light.")
  sayto(ch, "I'll give 25 gold for it. Nothing for the husband.")
end
