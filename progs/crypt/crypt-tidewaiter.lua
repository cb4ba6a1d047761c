-- ai: three phases, by his health. Each levy earns a will charge, and three buy high water.
function promote(grade)
  addaffect(self, grade)
  restore(self, self.maxhp)
end

local phase = 1

local function changePhase()
  if phase == 1 and health_percent() <= 66 then
    phase = 2
    say("I shall have to refer this to a colleague.")
    instance_call("callClerks")
  elseif phase == 2 and health_percent() <= 33 then
    phase = 3
    say("Very well. We shall do this in triplicate.")
  end
end

local function callTheSea()
  if not use("high water") then return end
  visual_effect("@CThe water climbs the legs of the desk. Hit $m, quickly!@n")
  while is_busy() == 1 do wait(0.5) end
  -- A spell that is broken off spends no charges.
  if getwillcharge() >= 3 then visual_effect("$n loses $s place in the tide table, and the water sinks.") end
  use("levy")
  wait(6)
end

local function fight()
  local tape = phase == 3 and 2 or 1
  if get_buff_tier("crypt-tape") < tape then
    use(tape == 2 and "triplicate" or "red tape")
  elseif phase > 1 and getwillcharge() >= 3 then
    callTheSea()
  elseif getcooldown("levy") == 0 then
    use("levy")
  end
end

while true do
  if self.position == "fighting" then
    changePhase()
    fight()
  elseif randchar(LP_PLRONLY + LP_ACTIVEONLY) then
    say("Anything to declare? A pulse? That is dutiable.")
    wait(3)
    local visitor = randchar(LP_PLRONLY + LP_ACTIVEONLY)
    if visitor then kill(visitor) end
  end
  wait(1)
end
