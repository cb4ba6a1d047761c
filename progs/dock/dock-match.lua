-- The prog of each match. dock-start opens it, and calls `enlist` and `whistle`.
local TO_WIN = 3
local port = { name = "Port", home = "dock-port" }
local starboard = { name = "Starboard", home = "dock-starboard" }
local over = false

local function size(side) return bg_get_data(side.team, 0) end
local function score(side) return bg_get_data(side.team, 2) end

function beginInstance()
  setmapflag(getroom("dock-keel").zone, "noexp")
  for _, side in ipairs({ port, starboard }) do side.team = bg_create_team(side.home, "dock-quit", "", side.name) end
  instance.TAG.port = port.team
end

function enlist(player, index)
  local side = index % 2 == 1 and port or starboard
  addInstancePlayer(player)
  bg_join_team(side.team, player)
  restore(player, player.maxhp, player.maxmana, player.maxmoves)
  movechar(player, side.home)
end

function whistle()
  starboard.helped = size(starboard) < size(port)
  if starboard.helped then spawn("dock-bench") end
  chat("The umpire", "Dock", "First to " .. TO_WIN .. " falls. No biting. Play!")
end

local function finish(winner)
  over = true
  chat("The umpire", "Dock", winner and winner.name .. " wins!" or "A draw. Shake hands.")
  for _, player in ipairs(winner and bg_get_data(winner.team, 1) or {}) do
    player.TAG0.dock_wins = player.TAG0.dock_wins + 1
    send(player, "The umpire chalks up win number " .. player.TAG0.dock_wins .. " beside your name.")
  end
  startInstanceFutureTimer("instance", 3)
end

local function award(side)
  if over then return end
  bg_updatescore(side.team, score(side) + 1)
  if score(side) == TO_WIN then finish(side) end
end

function playerDeath(player)
  award(bg_team_of(player) == port.team and starboard or port)
end

onKill("dock-stevedore", function()
  award(port)
  wait(5)
  if not over then spawn("dock-bench") end
end)

-- Everyone leaves as well as they came, and a side that has all gone has lost.
function changeMap(player, to)
  if isInstanceMap(to) then return end
  restore(ch, ch.maxhp)
  bg_leave(player)
  removeInstancePlayer(player)
  if over then return end
  if size(port) == 0 then finish(starboard) elseif size(starboard) == 0 and not starboard.helped then finish(port) end
end

function timerEnd()
  for _, player in ipairs(instance.players) do restore(player, player.maxhp) end
  if over then return end
  local lead = score(port) - score(starboard)
  finish(lead > 0 and port or lead < 0 and starboard or nil)
end
