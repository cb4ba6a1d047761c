import type { Family } from '../declare.js';
import { LIFE } from './life.js';
import { PLAYERS } from './players.js';
import { INSTANCE_TIMERS } from './timers.js';

export const INSTANCES: Family[] = [LIFE, PLAYERS, INSTANCE_TIMERS];
