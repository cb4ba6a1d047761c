import { compilePattern, PATTERN_LIMITS, type PatternSets, patternsOf } from '../../../game/speech-patterns.js';
import { Refusal } from '../../../world/refusal.js';
import { type Call, present } from '../../call.js';
import { type Family, type LuaFunction, luaFunction } from '../declare.js';
import { handler } from '../instances/spots.js';
import { integer, text } from '../params.js';

const ALL = -1;
/** Compiling one instruction of a pattern takes about as long as running this many of Lua's. */
const COMPILING_COST = 50;

function ownPatterns({ frame: { subject } }: Call): PatternSets {
  if (!['mob', 'room', 'object', 'zone'].includes(subject.kind))
    throw new Refusal(`patterns belong to a mob, room, object or zone, and the default object is ${subject.label}`);
  return patternsOf(present(subject));
}

const undoing = (name: string, change: 'deactivate' | 'delete', help: string): LuaFunction =>
  luaFunction({
    name,
    params: [integer('set', ALL)],
    acts: true,
    help: `${help} -1 means all sets.`,
    run: (call, set) => ownPatterns(call)[change](set === ALL ? undefined : set),
  });

export const PATTERNS: Family = {
  title: 'Speech patterns',
  functions: [
    luaFunction({
      name: 'defpattern',
      params: [integer('set', 1), text('pattern'), { ...handler('event'), optional: false }],
      acts: true,
      help: `Adds a regular expression (RE2, ignoring case) to one of the default object's sets. While the set is active and a player in earshot says something that matches in its first ${PATTERN_LIMITS.speech} characters, the prog or \`"key::name"\` event runs. The match is \`TEMPVAR.p0\`, and its captures \`p1\` to \`p9\`.`,
      run(call, set, source, onMatch) {
        if (!onMatch) throw new Refusal('event must name a prog, or be "key::name"');
        const regex = compilePattern(source);
        call.run.spend(COMPILING_COST * regex.programSize());
        ownPatterns(call).define(set, regex, onMatch);
      },
    }),
    luaFunction({
      name: 'activatepset',
      params: [integer('set', 1)],
      returns: 'boolean',
      acts: true,
      help: 'Starts listening for a set. The set activated last is tried first, its patterns in the order defined, and only the first match runs. False if there is no such set.',
      run: (call, set) => ownPatterns(call).activate(set),
    }),
    undoing('deactivatepset', 'deactivate', 'Stops listening for a set.'),
    undoing('deletepset', 'delete', 'Forgets a set.'),
  ],
};
