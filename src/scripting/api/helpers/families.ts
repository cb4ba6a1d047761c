import type { Family } from '../declare.js';
import { ARRAYS } from './arrays.js';
import { CHANCE } from './chance.js';
import { HASH_TABLES } from './hash-tables.js';
import { STRINGS } from './strings.js';
import { TIME } from './time.js';

export const HELPERS: Family[] = [STRINGS, ARRAYS, CHANCE, TIME, HASH_TABLES];
