-- command `sign`. One line each, so that the book cannot be filled by one hand.
if ARGS == "" then return send(ch, "Sign it with what remark?") end
if ch.TAG.mine_signed then return send(ch, "You are in it already.") end

local opened, why = FILE.OPEN("visitors.txt")
if not opened then error(why) end
FILE.WRITELINE(ch.name .. ": " .. ARGS:sub(1, (utf8.offset(ARGS, 61) or #ARGS + 1) - 1))
ch.TAG.mine_signed = true
send(ch, "You sign the book.")
