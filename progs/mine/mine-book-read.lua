-- DClick and look. The file closes by itself when the run ends.
local SHOWN = 10
local lines = FILE.FILELINES("visitors.txt")
if lines == 0 or not FILE.OPEN("visitors.txt") then
  send(ch, "Nobody has signed it yet.")
  return 1
end

send(ch, "The latest visitors wrote:")
for line = math.max(1, lines - SHOWN + 1), lines do
  send(ch, "  " .. FILE.READLINE(line))
end
return 1
