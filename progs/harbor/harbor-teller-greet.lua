-- greet: remembers a customer and sets a delay; harbor-teller-delay follows.
if hasdelay() then return sayto(ch, "There is a queue.") end

say("I shall be with you in one moment.")
remember(ch)
adddelay(10)
