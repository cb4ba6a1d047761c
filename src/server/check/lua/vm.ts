import { Lua } from '../../../scripting/lua/lua.js';
import { loadNative } from '../../../scripting/lua/native.js';
import { Progs } from '../../../scripting/progs.js';
import { LIBRARY } from '../../../scripting/sandbox/library.js';
import { Memory } from '../../../scripting/sandbox/memory.js';

/** Builds the sandbox's library over a host that does nothing, and lists its names, then those of plain Lua. */
const LIST_NAMES = `
local host = setmetatable({}, { __index = function() return function() return 0 end end })
local library = (function(...) ${LIBRARY} end)(host)
local function names(globals)
  local list = {}
  for name, value in pairs(globals) do
    list[#list + 1] = name
    if type(value) == 'table' then for member in pairs(value) do list[#list + 1] = name .. '.' .. member end end
  end
  table.sort(list)
  return table.concat(list, ' ')
end
return names(library) .. '\\n' .. names(_G)
`;

/** The server's own Lua, asked what it accepts and offers. No prog runs in it. */
export class Vm {
  readonly progs: Progs;
  /** The standard globals that progs have, each with its members if it is a table. */
  readonly library = new Map<string, string[]>();
  /** Names such as `io` and `os.exit`, which Lua has and progs do not. */
  readonly withheld: ReadonlySet<string>;

  private constructor(private readonly lua: Lua) {
    this.progs = new Progs(lua);
    const [offered = [], standard = []] = this.#evaluate(LIST_NAMES)
      .split('\n')
      .map((line) => line.split(' '));
    for (const [name = '', member] of offered.map((path) => path.split('.'))) {
      if (member) this.library.get(name)?.push(member);
      else this.library.set(name, []);
    }
    this.withheld = new Set(standard.filter((path) => !offered.includes(path)));
  }

  static async start(): Promise<Vm> {
    const native = await loadNative();
    return new Vm(new Lua(native, new Memory(native).allocator));
  }

  /** The text that a valid string literal stands for. */
  unquote(literal: string): string {
    return /^\[|\\/.test(literal) ? this.#evaluate(`return ${literal}`) : literal.slice(1, -1);
  }

  #evaluate(code: string): string {
    const { lua } = this;
    const error = lua.load(code, '=check');
    if (error !== undefined) throw new Error(error);
    lua.call(0, 1);
    const text = lua.string(lua.main, -1);
    lua.c._lua_settop(lua.main, -2);
    return text;
  }
}
