import type { Character } from '../../world/character.js';
import { runCommunityVerb } from '../community/commands/verbs.js';
import { readAbility, useOn } from './learning.js';

/** Verbs that areas define. Each is offered a line that names no command, and says whether it took it. */
export const FALLBACKS: ((ch: Character, line: string) => boolean)[] = [
  (ch, line) => {
    const found = readAbility(ch, 'skill', line, true);
    if (found) useOn(ch, ...found);
    return !!found;
  },
  runCommunityVerb,
];
