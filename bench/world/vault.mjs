// Files that add fights, instances and timers to the generated world. Each player carries a charm that takes the commands.
import { SETTINGS } from './generate.mjs';

const CANDLES_IN_ROOM = 100;

const PROGS = {
  hunt: `heal(999)
mload("vault-rat")
force(ch, "kill rat")
send(ch, "The charm hums.")
`,
  delve: `if not instance and createInstance("vault-run") then
  addInstancePlayer(ch)
  moveAllPlayers("vault-stair")
  VAR.delves = VAR0.delves + 1
end
send(ch, "The charm hums.")
`,
  haggle: `ch.TAG.price = ch.TAG0.price % 40 + math.random(5)
send(ch, "The charm hums. The price is now " .. ch.TAG.price .. " gold.")
`,
  run: `function beginInstance()
  setInstanceVariable("drips", 0)
  startInstanceFutureTimer("drip", 5, 5)
end

function timerEnd(name)
  instance.TAG.drips = instance.TAG.drips + 1
end
`,
  burn: 'initnpctimer()\nsetnpctimer(math.random(3000000))\n',
  doze: 'while true do\n  wait(math.random(20, 90))\nend\n',
  // A rat that nobody kills must not stay, or the world would grow by design.
  scurry: 'wait(60)\npurgemob(self)\n',
};

export const useCharm = (bot, command) => bot.ask(command, /The charm hums/);

/** `timers` are stopwatches on candles, and an instance lasts `instanceSeconds`. */
export function vaultFiles({ timers = 0, instanceSeconds }) {
  const shelves = Array.from({ length: Math.ceil(timers / CANDLES_IN_ROOM) }, (_, index) => [
    `vault-shelf-${index}`,
    { name: 'A Shelf', mobs: [{ mob: 'vault-candle', count: CANDLES_IN_ROOM }] },
  ]);
  const dying = [{ type: 'death', lua: 'VAR.kills = VAR0.kills + 1' }];
  const burning = [
    { type: 'init', prog: 'vault-burn' },
    { type: 'timer', phrase: 3_600_000, lua: 'initnpctimer()' },
  ];
  const commands = ['hunt', 'delve', 'haggle'].map((phrase) => ({ type: 'command', phrase, prog: `vault-${phrase}` }));
  const area = {
    zone: 'vault',
    rooms: {
      'vault-stair': { name: 'The Stair', exits: { down: 'vault-nest' }, mobs: ['vault-rat'] },
      'vault-nest': { name: 'A Nest', exits: { up: 'vault-stair' }, mobs: [{ mob: 'vault-bat', count: 5 }] },
      ...Object.fromEntries(shelves),
    },
    mobs: {
      'vault-rat': { name: 'a rat', hp: '1d4+2', damage: '1d1+0', ai: 'vault-scurry', triggers: dying },
      'vault-bat': { name: 'a bat', ai: 'vault-doze' },
      'vault-candle': { name: 'a candle', triggers: burning },
    },
    objects: { 'vault-charm': { name: 'a charm', triggers: commands } },
    instances: {
      'vault-run': { rooms: ['vault-stair', 'vault-nest'], exit: 'z0-0', time: instanceSeconds, prog: 'vault-run' },
    },
  };
  return {
    'mudlark.yaml': { ...SETTINGS, outfit: ['vault-charm'] },
    'areas/vault.yaml': area,
    ...Object.fromEntries(Object.entries(PROGS).map(([id, code]) => [`progs/vault/vault-${id}.lua`, code])),
  };
}
