-- A venomous bite, likelier at higher levels.
if not romstart() or not nearby(ch) or math.random(100) > 2 * self.level then return end
echoat(ch, "$n sinks $s teeth into you!", LP_CAPS)
echo("$n sinks $s teeth into $N!", ch, LP_CAPS)
if nearby(ch) then cast("poison", ch) end
