import { CREATURE_AI } from '../creatures/ai.js';
import { DIRECTING } from '../creatures/directing.js';
import { STAGING } from '../creatures/staging.js';
import type { Family } from '../declare.js';
import { ATHENA_INSTANCES } from './athena.js';
import { BATTLEGROUNDS } from './battlegrounds.js';
import { LIFE } from './life.js';
import { PLAYERS } from './players.js';
import { INSTANCE_TIMERS } from './timers.js';
import { WAITING_ROOMS } from './waiting-rooms.js';

export const INSTANCES: Family[] = [
  LIFE,
  PLAYERS,
  INSTANCE_TIMERS,
  ATHENA_INSTANCES,
  WAITING_ROOMS,
  BATTLEGROUNDS,
  STAGING,
  DIRECTING,
  CREATURE_AI,
];
