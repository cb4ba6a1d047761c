export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const mean = (values) => sum(values) / values.length;

/** By nearest rank. */
export const percentile = (values, share) =>
  Float64Array.from(values).sort()[Math.ceil(share * values.length) - 1] ?? Number.NaN;

export const median = (values) => percentile(values, 0.5);

/** Of the least-squares line. */
export function slope(xs, ys) {
  const [xMean, yMean] = [mean(xs), mean(ys)];
  return sum(xs.map((x, index) => (x - xMean) * (ys[index] - yMean))) / sum(xs.map((x) => (x - xMean) ** 2));
}

export function millisecondsOf(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

/** Each case's samples. The cases take turns, there and back, so that all meet the same load from elsewhere. */
export async function inTurns(cases, { rounds, warmUp = 0 }, sample) {
  const taken = cases.map((item) => ({ item, samples: [] }));
  for (let round = -warmUp; round < rounds; round++)
    for (const { item, samples } of round % 2 ? taken.toReversed() : taken) {
      const value = await sample(item, round);
      if (round >= 0) samples.push(value);
    }
  return taken.map(({ samples }) => samples);
}
