/**
 * Lua that gives each run its own globals, and calls one prog from another. It is given the library, the `host`
 * functions, the metatable of handles, and the names of the globals whose assignment the host must hear of.
 */
export const LAUNCHER = `
local library, host, handles, assignable = ...
local rawset, select, setmetatable = rawset, select, setmetatable

setmetatable(library, { __index = host.context })
local HOSTED, assign = {}, host.assign
for _, name in ipairs(assignable) do HOSTED[name] = true end
local ROOT = { __index = library, __metatable = false }
function ROOT.__newindex(globals, name, value)
  if HOSTED[name] then assign(globals, name, value) else rawset(globals, name, value) end
end
local globalsBySlot = {}

local function start(slot, prog, self, ch, room, obj)
  local globals = setmetatable({ self = self, ch = ch, SRC = ch, room = room, obj = obj, _G = true }, ROOT)
  globals._G, globalsBySlot[slot] = globals, globals
  local result = prog(globals)
  globalsBySlot[slot] = nil
  return result
end

-- Globals that outlast a run hold no context, so each function finds that of the run which called it.
local function lastingGlobals()
  local globals = setmetatable({}, ROOT)
  globals._G = globals
  return globals
end

local function enter(slot, globals, body, ...)
  globalsBySlot[slot] = globals
  local result = body(...)
  globalsBySlot[slot] = nil
  return result
end

-- A called prog has a context of its own, and shares every other global with its run.
local OWN = { self = true, ch = true, SRC = true, room = true, obj = true, ARGS = true, ARGO = true }
local LEAVING = setmetatable({}, { __close = host.leave })

local function invoke(slot, prog, self, ch, room, obj)
  local shared = globalsBySlot[slot]
  return prog, setmetatable({ self = self, ch = ch, SRC = ch, room = room, obj = obj }, {
    __index = function(_, name)
      if OWN[name] then return library[name] end
      return shared[name]
    end,
    __newindex = function(own, name, value)
      if OWN[name] then rawset(own, name, value) else shared[name] = value end
    end,
    __metatable = false,
  })
end

local function caller(enter, fixedArguments)
  return function(...)
    local prog, globals = invoke(enter(...))
    local _ <close> = LEAVING
    return prog(globals, select(fixedArguments + 1, ...))
  end
end

handles.__metatable = false
function handles.__pairs(scope)
  local keys, values = host.entries(scope)
  local index = 0
  return function()
    index = index + 1
    return keys[index], values[index]
  end
end

return { start = start, enter = enter, lastingGlobals = lastingGlobals, caller = caller, library = library, globalsBySlot = globalsBySlot }
`;
