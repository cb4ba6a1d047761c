-- talk: sends Wilf off to the second wall. His `entry` trigger reports each step.
if self.roomkey == "crypt-wall" then return mes("'Lovely bit of work, that was,' says Wilf sadly.") end

mes("'Is it Friday?' says Wilf. 'The only proper way out is past the old officer, and I walled him in myself. I can unwall him, if you keep his clerks off me.'")
if menu("Lead on", "Wait a moment") == 2 then return mes("'I'm good at that,' says Wilf.") end

say("East, then. Stay close.")
set_speed(50)
order_walk(self, "crypt-wall")
