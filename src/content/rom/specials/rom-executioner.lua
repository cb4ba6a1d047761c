-- Attacks outlaws: players whom a prog has given TAG.outlaw. Returns whether it found one.
if not romstart() or self.position == "sleeping" or self.fighting then return end
for _, each in ipairs(findchars("all", LP_PLRONLY)) do
  if each.TAG.outlaw then
    say(each.name .. ", the law has caught up with you!")
    kill(each, LP_NOERR)
    return true
  end
end
