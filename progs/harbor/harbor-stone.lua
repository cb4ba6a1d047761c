-- random, on the stone: every 4 seconds while the town is awake, it gives a
-- twentieth of their mana to each player who is off their feet beside it.
local function soothe(player)
  local isSoothed = player.position ~= "standing" and player.mana < player.maxmana
  -- The CTAG keeps this message to once a sitting.
  if isSoothed and not player.CTAG.harbor_stone then
    send(player, "@CWarmth seeps out of the stone, and your thoughts begin to settle.@n")
  end
  player.CTAG.harbor_stone = isSoothed or nil
  if isSoothed then restore(player, 0, math.max(1, player.maxmana // 20)) end
end

for _, person in ipairs(getchars(room)) do
  if isplayer(person) then soothe(person) end
end
