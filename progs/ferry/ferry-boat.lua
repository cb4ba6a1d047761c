-- The prog of the ferry. Where she is follows from the time of day, so a restart keeps the timetable.
local ROUND_TRIP = 180
local LEGS = {
  { ends = 60, berth = "harbor-ferry" },
  { ends = 90, sight = "The lighthouse goes by, and then, after some tacking, goes by again." },
  { ends = 150, berth = "ferry-landing" },
  { ends = 180, sight = "A seal comes up alongside, looks the ferry over, and overtakes." },
}

local function tell(key, line)
  for _, each in ipairs(getchars(key)) do send(each, line) end
end

local function tieUp(berth)
  tell(berth, "The ferry arrives with a bump. You can @Wembark@n.")
  tell("ferry-deck", "The ferry arrives with a bump, and the skipper hands you ashore.")
  for _, each in ipairs(getchars("ferry-deck")) do
    if isplayer(each) then movechar(each, berth) end
  end
end

local function castOff(berth)
  tell(berth, "The ferry casts off and waddles out to sea.")
  tell("ferry-deck", "The skipper casts off, and the ferry waddles out to sea.")
  startInstanceFutureTimer("sight", 15)
end

local leg

local function followClock()
  local second = now() % ROUND_TRIP
  local index = 1
  while second >= LEGS[index].ends do index = index + 1 end
  local last = leg
  leg = LEGS[index]
  instance.TAG.berth = leg.berth
  startInstanceFutureTimer("leg", leg.ends - second)
  if leg == last then return end
  if leg.berth then tieUp(leg.berth) elseif last and last.berth then castOff(last.berth) end
end

function beginInstance()
  followClock()
end

function timerEnd(name)
  if name == "leg" then followClock() elseif leg.sight then tell("ferry-deck", leg.sight) end
end
