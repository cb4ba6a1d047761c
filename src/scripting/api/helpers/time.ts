import type { Call } from '../../call.js';
import { type Family, luaFunction } from '../declare.js';
import { integer, number } from '../params.js';

const SECONDS_IN = { year: 365 * 86_400, day: 86_400, hour: 3600, minute: 60, second: 1 } as const;
const MILLISECONDS_IN = { ms: 1, seconds: 1000, minutes: 60_000, hours: 3_600_000, days: 86_400_000 } as const;

const now = ({ world }: Call): number => Math.floor(world.clock.now() / 1000);

function spellOut(seconds: number): string {
  const parts: string[] = [];
  let rest = seconds;
  for (const [unit, size] of Object.entries(SECONDS_IN)) {
    const count = Math.floor(rest / size);
    if (count) parts.push(`${count} ${unit}${count === 1 ? '' : 's'}`);
    rest %= size;
  }
  return parts.length > 2 ? `${parts.slice(0, -1).join(', ')}, and ${parts.at(-1)}` : parts.join(' and ');
}

export const TIME: Family = {
  title: 'Real time',
  functions: [
    luaFunction({ name: 'now', params: [], returns: 'integer', help: 'The time, in seconds since 1970.', run: now }),
    ...Object.entries(MILLISECONDS_IN).map(([unit, size]) =>
      luaFunction({
        name: `time_from_${unit}`,
        params: [number(unit)],
        returns: 'integer',
        help: `What \`now()\` will be in so many ${unit}, or was if the number is negative.`,
        run: (call, count) => now(call) + Math.trunc((count * size) / 1000),
      }),
    ),
    luaFunction({
      name: 'FuzzyTime',
      params: [integer('time')],
      returns: 'string',
      help: 'How far a time is from `now()`, such as "in 2 hours and 5 minutes", "3 days ago" or "now". A year is 365 days.',
      run(call, time) {
        const ahead = time - now(call);
        if (ahead === 0) return 'now';
        return ahead > 0 ? `in ${spellOut(ahead)}` : `${spellOut(-ahead)} ago`;
      },
    }),
  ],
};
