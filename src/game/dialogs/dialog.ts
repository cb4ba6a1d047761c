import type { Character } from '../../world/character.js';
import type { Entity, Owned } from '../../world/entity.js';
import { Player } from '../../world/player.js';
import type { Room } from '../../world/room.js';
import type { World } from '../../world/world.js';
import type { Question } from './questions.js';

/** For each question. */
export const ANSWER_MS = 5 * 60_000;

const open = new WeakMap<Character, Dialog>();

/** One prog's hold on one player's attention. It lasts while both sides stay where they are, at peace. */
export class Dialog implements Owned {
  question: Question<unknown> | undefined;
  #onAnswer: ((answer: unknown) => void) | undefined;
  readonly #room: Room;
  readonly #holders: Entity[];

  /** `speaker` is the mob that they are talking to, if any. `onBreak` is called if it ends before the prog closes it. */
  constructor(
    readonly player: Player,
    readonly speaker: Character | undefined,
    private readonly onBreak: () => void,
  ) {
    this.#room = player.room;
    this.#holders = [player, player.room, ...(speaker ? [speaker] : [])];
    for (const holder of this.#holders) holder.own(this);
    open.set(player, this);
  }

  get isOpen(): boolean {
    return open.get(this.player) === this;
  }

  /** Some moves are announced by no event. */
  get isTogether(): boolean {
    return this.#holders.every((holder) => holder.location === this.#room);
  }

  ask<Answer>(question: Question<Answer>, onAnswer: (answer: Answer) => void): void {
    this.question = question;
    this.#onAnswer = onAnswer as (answer: unknown) => void;
    if (question.text) this.player.send(question.text);
    this.player.link?.showPrompt();
  }

  /** False if the line is no answer. */
  answer(line: string): boolean {
    const [answer, onAnswer] = [this.question?.read(line), this.#onAnswer];
    if (answer === undefined) return false;
    this.question = this.#onAnswer = undefined;
    onAnswer?.(answer);
    return true;
  }

  /** Lets the player go, and leaves the prog alone. */
  close(): void {
    if (!this.isOpen) return;
    open.delete(this.player);
    for (const holder of this.#holders) holder.disown(this);
    this.player.link?.showPrompt();
  }

  /** Breaks it off. */
  end(message = 'The conversation is over.'): void {
    if (!this.isOpen) return;
    if (this.question && this.player.ingame) this.player.send(message);
    this.close();
    this.onBreak();
  }
}

export function dialogOf(ch: Character): Dialog | undefined {
  const dialog = open.get(ch);
  if (!dialog || dialog.isTogether) return dialog;
  dialog.end();
  return undefined;
}

export const isFreeToTalk = (player: Player): boolean => !!player.link && !player.opponent && !dialogOf(player);

export const isHoldingDialog = (mob: Character): boolean =>
  mob.room.players.some((player) => dialogOf(player)?.speaker === mob);

/** What goes before the player's prompt. */
export function dialogPrompt(player: Player): string {
  const dialog = open.get(player);
  return dialog ? `[${dialog.question?.wanted ?? 'Wait'}, or cancel] ` : '';
}

/** Ends a player's dialog, or all those that a mob is holding in `room`. */
export function breakOff(ch: Character, room = ch.room): void {
  if (ch instanceof Player) open.get(ch)?.end();
  else for (const player of room.players) if (open.get(player)?.speaker === ch) open.get(player)?.end();
}

export function startDialogs(world: World): void {
  world.events.on('moving', (ch, from) => breakOff(ch, from));
  world.events.on('fight', (ch) => breakOff(ch));
  world.events.on('death', (victim) => breakOff(victim));
  world.events.on('logout', (player) => breakOff(player));
}
