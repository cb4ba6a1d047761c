-- command
send(ch, "You lie in the spring until your fingers wrinkle, and get out with a warm glow.")
echo("$N lies down in the spring, and says 'ahh'.", ch, LP_CAPS)
addaffect(ch, "warm glow")
restore(ch, ch.maxhp, ch.maxmana, ch.maxmoves)
