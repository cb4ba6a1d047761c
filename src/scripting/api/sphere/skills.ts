import { grant, PROFICIENCY, proficiency } from '../../../game/abilities/proficiency.js';
import { type Family, luaFunction } from '../declare.js';
import { character, integer, player } from '../params.js';
import { ability } from '../powers.js';
import { FLAG_CONSTANTS } from './flags.js';

export const SKILLS: Family = {
  title: 'Skills and terrain',
  constants: FLAG_CONSTANTS,
  functions: [
    luaFunction({
      name: 'getskill',
      params: [character(), ability('skill', 'spell')],
      returns: 'integer',
      help: 'How well `ch` knows a skill or a spell, in percent.',
      run: (_, ch, wanted) => proficiency(ch, wanted),
    }),
    luaFunction({
      name: 'setskill',
      params: [player(), ability('skill', 'spell'), integer('percent', 0, PROFICIENCY.most)],
      acts: true,
      help: 'Sets that, whatever their class and level. At 0 they cannot use it.',
      run(call, ch, wanted, percent) {
        call.audit(`setskill ${wanted.name} of ${ch.label} to ${percent}`);
        grant(ch, wanted, percent);
      },
    }),
  ],
};
