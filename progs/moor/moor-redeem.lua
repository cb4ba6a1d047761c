-- command: a shop that takes quest points. takeqp takes all of the price or none.
local rewards = {
  { word = "practices", price = 3, name = "three practices", grant = function()
    ch.practices = ch.practices + 3
  end },
  { word = "train", price = 5, name = "a train", grant = function()
    ch.trains = ch.trains + 1
  end },
  { word = "charm", price = 15, name = "a lucky rabbit's foot", grant = function()
    oload("moor-charm", 0, "inventory", ch)
  end },
}

for _, reward in ipairs(rewards) do
  if ARGS:lower() == reward.word then
    if takeqp(ch, reward.price) then
      reward.grant()
      send(ch, "The reeve signs for " .. reward.name .. ", as if it were his own.")
    else
      sayto(ch, "That is " .. reward.price .. " quest points, and you have " .. ch.qp .. ".")
    end
    return
  end
end

send(ch, "The parish offers, against your " .. ch.qp .. " quest points:")
for _, reward in ipairs(rewards) do
  send(ch, ("  @Wredeem %-10s@n %2d  %s"):format(reward.word, reward.price, reward.name))
end
