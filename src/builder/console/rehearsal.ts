/** A recording comes from a world with a past, and a real clock and dice. This finds what holds on a fresh one. */
import { Simulation, type SimulationOptions } from '../../server/simulation.js';
import { Inbox } from '../scenario/inbox.js';
import type { Entry } from './recording.js';

export type Content = SimulationOptions['content'];

/** The first is the one that `mudlark test` uses. Text that comes under all of them is unlikely to be chance. */
const SEEDS = [1, 2, 3, 4, 5, 6];

/** Plays the entries, and gives them back without the expectations that were not met. */
async function play(entries: Entry[], player: string, content: Content, seed: number): Promise<Entry[]> {
  const sim = await Simulation.start({ content, seed });
  const inbox = new Inbox(player);
  const met: Entry[] = [];
  await sim.player(player);
  for (const entry of entries) {
    inbox.add(sim.read(player));
    if (entry.kind === 'command') {
      inbox.clear();
      await sim.type(player, entry.text);
    } else if (entry.kind === 'wait') await sim.advance(entry.milliseconds);
    else if (entry.kind === 'lua') await sim.evaluate({ file: 'recording', line: 1 }, entry.text, player);
    if (entry.kind !== 'expect' || inbox.expect(entry.text) === undefined) met.push(entry);
  }
  return met;
}

async function dependable(entries: Entry[], player: string, content: Content): Promise<Entry[]> {
  let kept = entries;
  for (const seed of SEEDS) {
    kept = await play(kept, player, content, seed);
    // The screen and the keys get their turn.
    await new Promise(setImmediate);
  }
  return kept;
}

/** Leaves out the waits after which nothing is expected: most are only the builder thinking. */
function withoutPauses(entries: Entry[]): Entry[] {
  let leadsToText = false;
  return entries
    .toReversed()
    .filter(({ kind }) => {
      if (kind !== 'wait') leadsToText = kind === 'expect';
      return kind !== 'wait' || leadsToText;
    })
    .reverse();
}

export async function rehearse(entries: Entry[], player: string, content: Content): Promise<Entry[]> {
  const full = await dependable(entries, player, content);
  const brief = withoutPauses(full);
  // A silent wait may matter after all, as when a door opens out of sight.
  return (await dependable(brief, player, content)).length === brief.length ? brief : full;
}
