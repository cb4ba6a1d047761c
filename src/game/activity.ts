import type { Character } from '../world/character.js';

/** Stops what a character is taking time over. Moving, being hurt and starting something else all do this. */
export function interrupt(ch: Character): void {
  const { activity } = ch;
  if (!activity) return;
  ch.activity = undefined;
  activity.timer.end();
  activity.onInterrupt?.();
}

/** Exactly one of `finish` and `onInterrupt` is called, unless the character leaves the game first. */
export function beginActivity(
  ch: Character,
  label: string,
  milliseconds: number,
  finish: () => void,
  onInterrupt?: () => void,
): void {
  interrupt(ch);
  // The interrupted activity's prog may have begun another.
  ch.activity?.timer.end();
  const timer = ch.world.scheduler.after(milliseconds, ch, label, () => {
    ch.activity = undefined;
    finish();
  });
  ch.activity = { label, timer, onInterrupt };
}
