import { stripColour } from '../../text/colour.js';
import type { World } from '../../world/world.js';

/** What MSSP tells the MUD listings. */
export function statusOf({
  settings,
  players,
  zones,
  rooms,
  mobTemplates,
  itemTemplates,
}: World): Record<string, string> {
  const variables = {
    NAME: stripColour(settings.name),
    PLAYERS: [...players.values()].filter(({ link }) => link).length,
    UPTIME: Math.floor(Date.now() / 1000 - process.uptime()),
    CODEBASE: 'Mudlark',
    AREAS: zones.size,
    ROOMS: rooms.size,
    MOBILES: mobTemplates.size,
    OBJECTS: itemTemplates.size,
    ANSI: 1,
    'UTF-8': 1,
    'XTERM 256 COLORS': 1,
    GMCP: 1,
    MCCP: 1,
    ...settings.mssp,
  };
  return Object.fromEntries(Object.entries(variables).map(([name, value]) => [name.toUpperCase(), String(value)]));
}
