/** Sphere's globals that a prog may assign, and that the engine reads back. */
import { Character } from '../../../world/character.js';
import type { Entity } from '../../../world/entity.js';
import { Refusal } from '../../../world/refusal.js';
import { floatValue } from '../../../world/tags.js';
import type { Call } from '../../call.js';
import type { Frame } from '../../run.js';
import type { ContextName } from '../catalogue.js';
import { entity, integer, number, optional, readParam } from '../params.js';

const VALUE = 3;

export const ifPresent = (given: Entity | undefined): Entity | undefined => (given?.ingame ? given : undefined);
export const difficulty = integer('ACTDIFF', -1e9, 1e9);

/** Whose `ACT` and `ACTDIFF` the bare names are. A spell's `effect` is on its target, and its user is `ch`. */
const doer = ({ subject, ch }: Frame): Character | undefined => (subject instanceof Character ? subject : ch);

function requireDoer({ frame }: Call): Character {
  const ch = doer(frame);
  if (!ch) throw new Refusal('this prog is on no character, and has no `ch`');
  return ch;
}

/** Callers that share their arguments with this prog see the change. */
function setNumber(call: Call, position: number): void {
  const value = readParam(optional(number(`ARGN${position}`)), call, VALUE) ?? 0;
  const shared = call.frame.numbers;
  const numbers = [1, 2, 3].map((n) =>
    n !== position ? (shared[n - 1] ?? 0) : Number.isSafeInteger(value) ? value : floatValue(value),
  );
  for (let frame: Frame | undefined = call.frame; frame?.numbers === shared; frame = frame.parent)
    frame.numbers = numbers;
}

export const SPHERE_CONTEXT: Record<string, ContextName> = {
  ...Object.fromEntries(
    [1, 2, 3].map((n): [string, ContextName] => [
      `ARGN${n}`,
      {
        type: 'number',
        help: "One of the trigger's numbers, or 0. Some triggers read it back, unless the run waits or fails.",
        get: (frame) => frame.numbers[n - 1] ?? 0,
        set: (call) => setNumber(call, n),
      },
    ]),
  ),
  NEW: {
    type: 'CH|OBJ',
    help: 'What this run last made with `NEWITEM`, `NEWNPC` or `NEWDUPE`.',
    get: (_, { run }) => run.made,
    set(call) {
      call.run.made = readParam(optional(entity('NEW')), call, VALUE);
    },
  },
  ACT: {
    type: 'CH|OBJ',
    help: "The default object's `ACT` if that is a character, and otherwise `ch.ACT`.",
    get: (frame) => ifPresent(doer(frame)?.act),
    set(call) {
      requireDoer(call).act = readParam(optional(entity('ACT')), call, VALUE);
    },
  },
  ACTDIFF: {
    type: 'integer',
    help: 'Likewise for `ACTDIFF`.',
    get: (frame) => doer(frame)?.difficulty ?? 0,
    set(call) {
      requireDoer(call).difficulty = readParam(difficulty, call, VALUE);
    },
  },
};
