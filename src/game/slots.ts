import type { WearSlot } from '../world/vocabulary.js';

interface Slot {
  label: string;
  /** How many things fit there. */
  room: number;
  /** The verb, and the words after the object, with `%` for "your", "his" and so on. */
  verb: string;
  where: string;
}

const worn = (where: string, room = 1): Slot => ({
  label: `worn ${where.replace('% ', '')}`,
  room,
  verb: 'wear',
  where: ` ${where}`,
});

export const SLOTS: Record<WearSlot, Slot> = {
  light: { label: 'used as light', room: 1, verb: 'hold', where: ' up as a light' },
  finger: worn('on % finger', 2),
  neck: worn('around % neck', 2),
  body: worn('on % body'),
  head: worn('on % head'),
  legs: worn('on % legs'),
  feet: worn('on % feet'),
  hands: worn('on % hands'),
  arms: worn('on % arms'),
  shield: worn('as a shield'),
  about: worn('about % shoulders'),
  waist: worn('about % waist'),
  wrist: worn('around % wrist', 2),
  wield: { label: 'wielded', room: 1, verb: 'wield', where: '' },
  hold: { label: 'held', room: 1, verb: 'hold', where: '' },
  float: { label: 'floating nearby', room: 1, verb: 'release', where: ' to float nearby' },
};
