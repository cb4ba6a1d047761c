// The rows that measures give. A figure that could not be taken is NaN, which meets no target.
const verdict = (isMet) => (isMet ? 'met' : 'missed');

export function withinTimes(name, figure, unit, floor, most) {
  const ratio = figure / floor;
  return { name, figure, unit, floor, ratio, target: `≤ ${most}×`, result: verdict(ratio <= most) };
}

export function atMost(name, figure, unit, most) {
  return { name, figure, unit, target: `≤ ${+most.toFixed(2)} ${unit}`.trim(), result: verdict(figure <= most) };
}

export function under(name, figure, unit, bound) {
  return { name, figure, unit, target: `< ${bound} ${unit}`, result: verdict(figure < bound) };
}

/** A figure with no target, which helps to read the others. */
export const fact = (name, figure, unit, floor) => ({ name, figure, unit, floor });

export const skipped = (reason) => ({ name: reason, result: 'skipped' });
