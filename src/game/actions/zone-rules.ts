import type { Character } from '../../world/character.js';
import { refuse } from '../messages.js';

export const mayDropHere = (ch: Character): boolean =>
  ch.kind === 'mob' || !ch.room.is('nodrop') || refuse(ch, 'You cannot drop anything here.');

export const mayTradeHere = (ch: Character, target: Character): boolean =>
  ch.kind === 'mob' || target.kind === 'mob' || !ch.room.is('notrade') || refuse(ch, 'You cannot trade here.');
