import fc from 'fast-check';

const SECONDS = Number(process.env.MUDLARK_SECONDS ?? 0);

export const one = fc.constantFrom;
export const TIMEOUT = { timeout: 120_000 + SECONDS * 2000 };

/** `quick` runs of a property; or with MUDLARK_SECONDS, as many as fit in that time. MUDLARK_SEED picks other cases. */
export const runs = (quick: number) => ({
  seed: Number(process.env.MUDLARK_SEED ?? 1),
  ...(SECONDS ? { numRuns: 1e9, interruptAfterTimeLimit: SECONDS * 1000 } : { numRuns: quick }),
});

/** For properties that play a whole game, where each attempt at shrinking costs a new world. The error lists the steps. */
export const games = (quick: number) => ({ ...runs(quick), endOnFailure: true, unbiased: true });

/** Keeps a long list out of the report of a failure. */
export const unlisted = (list) => list.map((all) => Object.assign(all, { [fc.toStringMethod]: () => '[...]' }));
