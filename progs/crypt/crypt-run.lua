-- The prog of each copy of the crypt. Its variables last as long as the copy.
local WAVES = 3
local LEVERS = { "crypt-gull-lever", "crypt-crab-lever", "crypt-herring-lever" }

local wave, waiting, pulled = 0, 0, 0
local ambushed, wallDown, wilfWarned = false, false, false

local function open(key, direction) getroom(key)[direction].open = true end

local function levelsInside()
  local levels = 0
  for _, player in ipairs(instance.players) do levels = levels + player.level end
  return levels
end

-- One foe for every six levels in the party, so that it suits one player or five.
local function foes() return math.max(1, math.min(5, (levelsInside() + 2) // 6)) end

function playerDeath()
  movechar(ch, "crypt-porch")
end

-- The waves

local function nextWave()
  wave = wave + 1
  waiting = foes() + (wave == WAVES and 1 or 0)
  chat("A dry voice", "Crypt", "Number " .. wave .. ", please.")
  info(waiting == 1 and "One of the dead climbs down from the shelves." or "The dead climb down from the shelves.")
  for _ = 1, waiting do spawn("crypt-shelves") end
end

onUseFinish("crypt-bell", function()
  if wave > 0 then return send(ch, "Ting. You have had all the attention that there is.") end
  nextWave()
end)

onKill("crypt-queue", function()
  waiting = waiting - 1
  if waiting > 0 then return end
  if wave < WAVES then
    info("Further along the shelves, someone is gathering up his things.")
    wait(8)
    return nextWave()
  end
  open("crypt-waiting", "north")
  info("You seem to be next. The wicket swings open.")
end)

-- The levers

onUseHalt(LEVERS, function() send(ch, "The lever springs back.") end)

onUseFinish(LEVERS, function(lever)
  if pulled == #LEVERS then return send(ch, "The lever has done all that it can.") end
  if lever ~= LEVERS[pulled + 1] then
    pulled = 0
    info("The levers all jump back, and a pipe coughs.")
    if countalive("crypt-eel") == 0 then spawn("crypt-pipe") end
    return
  end
  pulled = pulled + 1
  if pulled < #LEVERS then return info("Under the floor, a sluice rumbles open.") end
  open("crypt-sluices", "east")
  info("The water leaves with a long gargle, and the east door drifts open.")
end)

-- The escort

local function ambush()
  ambushed = true
  info("Clerks step out from behind the harmonium. Wilf has not been declared!")
  for _ = 1, foes() + 1 do
    spawn("crypt-labels")
  end
  force("crypt-clerk", "kill wilf", LP_ALLMOBS + LP_ZONEONLY + LP_SEEALL)
end

local function breakWall()
  wallDown = true
  open("crypt-wall", "north")
  info("Wilf taps one brick, quite gently, and the whole wall sits down.")
  chat("Wilf", "Crypt", "I'll mind the hole. Get your breath before you go in.")
  local boss, levels = spawn("crypt-desk"), levelsInside()
  if levels >= 7 then aiscript_call(boss, "promote", levels >= 14 and "principal grade" or "senior grade") end
end

function wilfArrives()
  if ARGO.roomkey == "crypt-gallery" and not ambushed then ambush() end
  if ARGO.roomkey == "crypt-wall" and not wallDown then breakWall() end
end

function friendlyHit(_, _, _, hp, maxHp)
  if wilfWarned or hp > maxHp / 2 then return end
  wilfWarned = true
  chat("Wilf", "Crypt", "I don't like to be a bother, but help!")
end

onKill("crypt-wilf", function()
  if wallDown then return end
  wait(15)
  wilfWarned = false
  spawn("crypt-bed")
  info("Death will not take Wilf without the proper form. He is back in his niche.")
end)

-- The Tidewaiter, whose own prog is crypt-tidewaiter

function callClerks()
  info("A filing cabinet opens from the inside.")
  for _ = 1, foes() do spawn("crypt-files") end
end

onKill("crypt-tidewaiter", function()
  chat("The Tidewaiter", "Crypt", "That all seems... to be in order.")
  -- Not in the middle of the blow that killed him.
  wait(1)
  purgemob("crypt-clerk", LP_ALLMOBS + LP_ZONEONLY + LP_SEEALL + LP_NOERR)
  open("crypt-office", "up")
  info("The hatch falls open, and a long queue of sighs goes up through it.")
  for _, player in ipairs(instance.players) do
    oload("crypt-seal", 0, nil, player)
    send(player, "You are issued with the Tidewaiter's seal.")
    giveexp(player, 300)
  end
  startInstanceFutureTimer("instance", 180)
end)
