-- A shared prog: completes each lesson that `ch` has learned. completetask does
-- nothing unless the task is open, so they are still passed in order.
local notes = ch.CTAG

local function chose(typed, actual)
  return typed and actual:sub(1, #typed) == typed
end

-- Someone with none left has plainly learned how to spend them.
local function spent(before, now)
  return now == 0 or now < (before or 0)
end

local function mark(task, learned)
  -- A CTAG remembers a lesson that was learned out of turn.
  if learned then notes["academy_" .. task] = true end
  if notes["academy_" .. task] then completetask(ch, "academy", task) end
end

mark("look", notes.academy_look)
mark("enrol", chose(notes.academy_race, ch.race) and chose(notes.academy_class, ch.class))
mark("dress", wearsobj(ch, "weapon") and wearsobj(ch, "armor") and wearsobj(ch, "light"))
mark("rest", ch.position == "resting" or ch.position == "sleeping")
mark("train", spent(notes.academy_trains, ch.trains))
mark("practice", spent(notes.academy_practices, ch.practices))
mark("shop", carries(ch, "academy-bun"))
