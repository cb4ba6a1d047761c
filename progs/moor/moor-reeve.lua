-- grall and speech: each goal function answers whether it did anything, so one
-- chain of them finds where the player has got to.
if not isplayer(ch) then return end

if not goalstate(ch, "moor") then
  sayto(ch, "Nine carts lost since spring. I would go myself, but somebody has to be told. Start small.")
  opengoal(ch, "moor")
elseif taskstate(ch, "moor", "report") == "open" then
  sayto(ch, "Wreckers? That will be Mother Glim. And the mail coach is due in ten minutes.")
  completetask(ch, "moor", "report")
elseif taskstate(ch, "moor", "mother") == "failed" then
  sayto(ch, "Well, that was the mail. There is another in ten minutes. They do not learn.")
  resettask(ch, "moor", "mother")
elseif taskstate(ch, "moor", "return") == "open" then
  sayto(ch, "I shall put in my report that I was ably assisted.")
  completetask(ch, "moor", "return")
elseif ch.qp > 0 then
  sayto(ch, "The parish owes you something. Type redeem, if you must.")
end
