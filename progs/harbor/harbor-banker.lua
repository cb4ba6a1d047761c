-- talk: a dialog. The balance is a TAG, so it is saved with the player and is
-- not left in their corpse.
local MOST = 1000000000

local function balance() return ch.TAG0.harbor_balance end

local function amount(question)
  mes(question)
  local gold, status = input(1, MOST)
  if status == 0 then return gold end
  mes("'I have no column for that,' she says kindly.")
  mesclose()
end

mes("The banker finds your page, and turns the ledger round for you to see.")
mesf("'Your balance is %s gold, %s.'", format_number(balance()), ch.name)

local choice = menu("Deposit", "Withdraw", "Nothing today")
if choice == 1 then
  local gold = amount("'How much shall I look after?'")
  -- Anything can happen while a question waits, so the test and the taking are one step.
  if not charge(ch, gold) then return mes("'We do like to see the money first.'") end
  ch.TAG0.harbor_balance = balance() + gold
elseif choice == 2 then
  local gold = amount("'How much can you not do without?'")
  if gold > balance() then return mes("'That would be a loan, and we have never cared for them.'") end
  ch.gold = ch.gold + gold
  ch.TAG0.harbor_balance = balance() - gold
else
  return mes("'Much the safest thing to do with it.'")
end
mesf("She blots the line. 'That makes %s.'", format_number(balance()))
