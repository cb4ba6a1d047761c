-- bribe: the mob already has the gold, and ARGN1 is how much. The TAG set here
-- is the pass that harbor-guard looks for.
if ch.TAG.harbor_bribed then
  say("I stay bought. I have my principles.")
  mdo("give " .. ARGN1 .. " gold to " .. ch.gtarget)
  return
end

ch.TAG.harbor_bribed = true
say("Your papers seem to be in order. I never saw you.")
