import type { TriggerDeclaration } from '../../world/trigger-types.js';

/** A kind that is not here is shown by its name. */
const PHRASES: Record<string, string> = {
  percent: 'a chance from 0 to 100',
  direction: 'a direction',
  'direction or percent': 'a direction or a chance',
  text: 'text to be found, with its capitals',
  command: 'the first words of the line',
  gold: 'an amount of gold',
  item: "an object's key or keyword, or `all`",
};

const RESULTS: Record<string, string> = {
  cancels: 'Returning `true` cancels the action.',
  replaces: 'It replaces the action unless it returns `false`.',
  decides: 'Returning 1 or `true` cancels; anything else not named here is the default.',
  follows: 'What it returns is ignored.',
};

export const describeResult = ({ result }: TriggerDeclaration): string => RESULTS[result] ?? `Result: ${result}.`;

/** What can have the trigger, and what its phrase means there. */
export function describeHolders({ on }: TriggerDeclaration): string {
  const holders = new Map<string, string[]>();
  for (const [holder, kind] of Object.entries(on)) holders.set(kind, [...(holders.get(kind) ?? []), holder]);
  return [...holders].map(([kind, names]) => `${names.join(', ')} (${PHRASES[kind] ?? kind})`).join('; ');
}
