-- ai: goes looking for someone on the Port side.
while true do
  wait(3)
  for _, player in ipairs(instance and instance.players or {}) do
    if self.position ~= "fighting" and bg_team_of(player) == instance.TAG.port then
      if player.room == self.room then kill(player, LP_SEEALL) else order_walk(self, player.room) end
      break
    end
  end
end
