import type { Family } from '../declare.js';
import { ANNOUNCING } from './announcing.js';
import { MAPS } from './maps.js';
import { NPCS } from './npcs.js';
import { PATTERNS } from './patterns.js';
import { ATTACHED_PLAYER } from './players.js';
import { SHOPS } from './shops.js';
import { WARPING } from './warping.js';

export const ATHENA: Family[] = [ANNOUNCING, NPCS, WARPING, ATTACHED_PLAYER, SHOPS, MAPS, PATTERNS];
