/**
 * Lua that builds the standard library as progs see it. It is given the `host` functions of `host-functions.ts`.
 * A C function runs with no hook, so each one that a prog could keep busy is measured first or written in Lua here.
 */
export const LIBRARY = `
local host = ...
local spend, measure, isStopped, obey = host.spend, host.measure, host.isStopped, host.obey
local error, next, rawget, select, type, metatableOf = error, next, rawget, select, type, debug.getmetatable

local function copy(from, without)
  local result = {}
  for name, value in next, from do if name ~= without then result[name] = value end end
  return result
end

-- Calls go through these tables so that error messages name the function.
local real = copy(_G)
local strings, tables, threads = copy(string), copy(table), copy(coroutine)
local string, table, coroutine, math = copy(string, 'dump'), copy(table), copy(coroutine), copy(math)

local function integer(value, position, name)
  return math.tointeger(value) or error(("bad argument #%d to '%s' (integer expected)"):format(position, name), 3)
end

function string.find(s, pattern, init, plain)
  measure(s, pattern, init, plain and 'plain' or 'find')
  return strings.find(s, pattern, init, plain)
end
function string.match(s, pattern, init)
  measure(s, pattern, init, 'first')
  return strings.match(s, pattern, init)
end
function string.gmatch(s, pattern, init)
  measure(s, pattern, init, 'each')
  -- An iterator that has run out would search its last stretch again at every call.
  local step = strings.gmatch(s, pattern, init)
  local function pass(first, ...)
    if first == nil then step = nil end
    return first, ...
  end
  return function() if step then return pass(step()) end end
end
function string.gsub(s, pattern, replacement, most)
  measure(s, pattern, 1, 'all', replacement)
  local finder = replacement
  if type(finder) == 'function' then replacement = function(...) return finder(...) end end
  if type(finder) == 'table' then replacement = function(key) return finder[key] end end
  return strings.gsub(s, pattern, replacement, most)
end
function string.rep(s, count, separator)
  count = integer(count, 2, 'rep')
  local size = strings.len(s) + strings.len(separator or '')
  if size == 0 or count <= 0 then return '' end
  host.checkLength(size * (count + 0.0) - strings.len(separator or ''))
  return strings.rep(s, count, separator)
end

function table.move(from, first, last, at, to)
  first, last, at, to = integer(first, 2, 'move'), integer(last, 3, 'move'), integer(at, 4, 'move'), to or from
  if at > first and at <= last and to == from then
    for index = last, first, -1 do to[at + index - first] = from[index] end
  else
    for index = first, last do to[at + index - first] = from[index] end
  end
  return to
end
local move = table.move
function table.insert(list, ...)
  if select('#', ...) ~= 2 or type(list) ~= 'table' then return tables.insert(list, ...) end
  local position, value = ...
  local size = #list
  position = integer(position, 2, 'insert')
  if position < 1 or position > size + 1 then error("bad argument #2 to 'insert' (position out of bounds)", 2) end
  if metatableOf(list) then move(list, position, size, position + 1) list[position] = value return end
  spend((size - position) / 2)
  tables.insert(list, position, value)
end
function table.remove(list, position)
  if type(list) ~= 'table' then return tables.remove(list, position) end
  local size = #list
  position = integer(position or size, 2, 'remove')
  if not metatableOf(list) then
    if position >= 1 and position < size then spend((size - position) / 2) end
    return tables.remove(list, position)
  end
  if position ~= size and (position < 1 or position > size + 1) then
    error("bad argument #2 to 'remove' (position out of bounds)", 2)
  end
  local value = list[position]
  move(list, position + 1, size, position)
  list[math.max(position, size)] = nil
  return value
end
local function range(list, first, last, name)
  if type(list) ~= 'table' then return list, first, last end
  first, last = integer(first or 1, 2, name), integer(last or #list, 3, name)
  if last - (first + 0.0) > 32 then spend(last - (first + 0.0)) end
  return metatableOf(list) and move(list, first, last, first, {}) or list, first, last
end
function table.concat(list, separator, first, last)
  list, first, last = range(list, first, last, 'concat')
  return tables.concat(list, separator, first, last)
end
function table.unpack(list, first, last)
  if type(list) ~= 'table' then error("bad argument #1 to 'unpack' (table expected)", 2) end
  return tables.unpack(range(list, first, last, 'unpack'))
end
local function less(a, b) return a < b end
function table.sort(list, before)
  return tables.sort(list, before and function(a, b) return before(a, b) end or less)
end
function table.getn(list) return #list end

math.random, math.randomseed, math.mod = host.random, function() end, math.fmod
function math.pow(base, exponent) return base ^ exponent end

-- A wait inside a prog's own coroutine must pause the whole run, so it is passed up and the answer passed down.
local function resumed(thread, ...)
  if host.isPausing() then return resumed(thread, threads.resume(thread, obey())) end
  obey()
  return ...
end
local function resume(thread, ...) return resumed(thread, threads.resume(thread, ...)) end
local function close(thread)
  obey()
  return threads.close(thread)
end
local function unwrap(thread, ok, ...)
  if ok then return ... end
  if threads.status(thread) == 'dead' then close(thread) end
  error((...), 0)
end
coroutine.resume, coroutine.close = resume, close
-- Runs can share globals, and none may get hold of another's thread.
local standIn = threads.create(function() end)
threads.resume(standIn)
function coroutine.running()
  if host.isRunItself() then return standIn, true end
  return threads.running()
end
function coroutine.wrap(body)
  local thread = threads.create(body)
  return function(...) return unwrap(thread, resume(thread, ...)) end
end

local os = { time = function(date) return date and real.os.time(date) or host.now() // 1000 end, difftime = os.difftime }
local opened = host.now()
function os.clock() return (host.now() - opened) / 1000 end
function os.date(format, time)
  if format and strings.len(format) > 200 then error('the format is over 200 characters long', 2) end
  return real.os.date(format, time or os.time())
end

local frozen = {}
local function freeze(name, contents)
  local proxy = setmetatable({}, {
    __index = contents,
    __newindex = function() error(name .. ' is shared by all progs, and cannot be changed', 2) end,
    __pairs = function() return function(_, key) return next(contents, key) end end,
    __metatable = false,
  })
  frozen[proxy] = true
  return proxy
end
local stringMetatable = metatableOf('')
stringMetatable.__index, stringMetatable.__metatable = string, false

local library = { unpack = table.unpack }
for _, name in ipairs {
  '_VERSION', 'assert', 'error', 'getmetatable', 'ipairs', 'next', 'pairs', 'pcall', 'rawequal', 'rawget', 'rawlen',
  'select', 'tonumber', 'tostring', 'type',
} do library[name] = real[name] end
for name, contents in next, { string = string, table = table, math = math, coroutine = coroutine, os = os, utf8 = utf8 } do
  library[name] = freeze(name, contents)
end
function library.rawset(target, key, value)
  if frozen[target] then target[key] = value end
  return real.rawset(target, key, value)
end
function library.setmetatable(target, metatable)
  if type(metatable) == 'table' and rawget(metatable, '__gc') ~= nil then
    error('progs cannot have finalizers (__gc), since no limit could stop one', 2)
  end
  return real.setmetatable(target, metatable)
end
-- The error that stops a run is raised inside a hook, where a handler would run with no limit.
function library.xpcall(body, handler, ...)
  if type(handler) ~= 'function' then return real.xpcall(body, handler) end
  return real.xpcall(body, function(problem)
    if isStopped() then return problem end
    return handler(problem)
  end, ...)
end
function library.print(...)
  local parts = tables.pack(...)
  for index = 1, parts.n do parts[index] = real.tostring(parts[index]) end
  host.print(tables.concat(parts, ' '))
end
return library
`;
