-- talk, on the harbormaster and the registrar: race and class as a dialog. It
-- ends in the `race` and `class` commands, so their rules hold here too.
local RACES = {
  { "human", "fits in anywhere, and is lucky" },
  { "elf", "quick and clever, but slight" },
  { "dwarf", "hardy, stubborn and no swimmer" },
  { "halfling", "small and nimble" },
  { "giant", "very strong, given time" },
}
local CLASSES = {
  { "warrior", "hits things; the simplest start" },
  { "thief", "hits things from behind" },
  { "cleric", "mends those who were hit" },
  { "mage", "frail, with a spell for most occasions" },
}

local function ask(question, choices)
  local options = {}
  for i, choice in ipairs(choices) do options[i] = sprintf("%-10s%s", capitalize(choice[1]), choice[2]) end
  mes(question)
  return choices[menu(options)][1]
end

mesf("%s turns to a clean page. 'I have you down as %s, %s.'", self.capname, ch.race, ch.class)
if menu("Choose a race and a class", "Leave it for now") == 2 then return mes("'As you like. It is only in pencil.'") end

local race = ask("'What were you born?'", RACES)
local class = ask("'And what do you do about it?'", CLASSES)
mesclose2()
force(ch, "race " .. race)
force(ch, "class " .. class)

-- The Academy counts this as its lesson; see academy-mark.
ch.CTAG.academy_race, ch.CTAG.academy_class = ch.race, ch.class
call("academy-mark")
