import { readName } from '../../server/roster.js';

type Action =
  /** Without a command, it only makes the player the current one. */
  | { kind: 'player'; name: string; command: string }
  | { kind: 'expect' | 'forbid'; text: string }
  | { kind: 'advance'; milliseconds: number }
  | { kind: 'lua'; code: string };

/** `source` is the line as it was written. */
export type Step = Action & { line: number; source: string };

export interface Mistake {
  line: number;
  source: string;
  message: string;
}

export interface Scenario {
  file: string;
  steps: Step[];
  /** A scenario with any is not run. */
  mistakes: Mistake[];
}

const UNITS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 } as const;
const TIME_PART = /(\d+(?:\.\d+)?) ?(ms|s|m|h) */gy;
/** Of game time, in one scenario. */
const MOST_HOURS = 1000;

function readTime(text: string): Action | string {
  const parts = [...text.toLowerCase().matchAll(TIME_PART)];
  if (!text || parts.map(([whole]) => whole).join('').length !== text.length)
    return '@ needs a time with its unit, such as 500ms, 90s, 5m or 1h30m';
  const times = parts.map(([, count, unit]) => Number(count) * UNITS[unit as keyof typeof UNITS]);
  return { kind: 'advance', milliseconds: Math.round(times.reduce((sum, time) => sum + time)) };
}

/** What a line does, or what is wrong with it. */
function readLine(source: string): Action | string {
  const [mark, rest] = [source[0], source.slice(1).trim()];
  if (mark === '@') return readTime(rest);
  if (mark === '=') return rest ? { kind: 'lua', code: rest } : '= needs a Lua expression';
  if (mark === '<' || mark === '!')
    return rest ? { kind: mark === '<' ? 'expect' : 'forbid', text: rest } : `${mark} needs the text to look for`;
  const [, typed, command = ''] = /^([^\s>]*)\s*>(.*)$/s.exec(source) ?? [];
  if (typed === undefined) return 'a line starts with a name and > (as in Ann> look), or with <, !, @, = or #';
  const { name, refusal } = readName(typed);
  if (name === undefined) return `a player's name goes before >, and "${typed}" is none. ${refusal}`;
  return { kind: 'player', name, command: command.trim() };
}

/** Reads the text of a `.play` file, whose lines end in `\n`. */
export function parseScenario(file: string, text: string): Scenario {
  const scenario: Scenario = { file, steps: [], mistakes: [] };
  let [hasPlayer, timeLeft] = [false, MOST_HOURS * UNITS.h];
  const inContext = (action: Action): Action | string => {
    if ('text' in action && !hasPlayer) return 'nobody has received anything yet; put a line such as Ann> look first';
    if (action.kind !== 'advance') return action;
    if (action.milliseconds > timeLeft) return `a scenario may advance the clock by ${MOST_HOURS}h at most`;
    timeLeft -= action.milliseconds;
    return action;
  };
  for (const [index, written] of text.split('\n').entries()) {
    const place = { line: index + 1, source: written.trim() };
    if (!place.source || place.source.startsWith('#')) continue;
    const read = readLine(place.source);
    // A mistaken line may have been meant as a command, and must not make the lines after it look wrong too.
    hasPlayer ||= typeof read === 'string' || read.kind === 'player';
    const action = typeof read === 'string' ? read : inContext(read);
    if (typeof action === 'string') scenario.mistakes.push({ ...place, message: action });
    else scenario.steps.push({ ...action, ...place });
  }
  if (!scenario.steps.length && !scenario.mistakes.length)
    scenario.mistakes.push({ line: 1, source: '', message: 'this scenario is empty, so it tests nothing' });
  return scenario;
}
