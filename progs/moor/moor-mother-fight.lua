-- fight: its phrase makes this one round in four.
echoat(ch, "Mother Glim flicks a spoonful of hot lamp oil at you.")
echo("Mother Glim flicks hot lamp oil at $N.", ch)
damage(ch, 3, 8, 0, "fire")
