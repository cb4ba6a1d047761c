-- talk: `take` is true only if it took the rope, so the task is never done for nothing.
if taskstate(ch, "rope", "deliver") ~= "open" then
  return mes("'It's all on the timetable,' says the ferryman. 'But thank you for asking.'")
end

mes("The ferryman puts down his brush. 'Is there something for me?'")
if menu("Hand over the rope", "Not yet") == 2 then return mes("'No hurry. There never is.'") end
if not take(ch, "harbor-rope") then return mes("'It's a very fine rope, I'm sure, wherever it is.'") end

mes("He makes the rope fast, unties the string, and puts it in his pocket for later.")
completetask(ch, "rope", "deliver")
call("harbor-rope-marks")
