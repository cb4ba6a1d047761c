import { z } from 'zod';
import { closeColour } from '../../text/colour.js';
import type { BoardDef } from '../../world/community-definitions.js';
import type { Player } from '../../world/player.js';
import { Refusal } from '../../world/refusal.js';
import { Slice } from '../../world/slice.js';
import type { World } from '../../world/world.js';
import { sendInfo, sendNews } from './info.js';

export const NOTE_LIMITS = { lines: 500, characters: 40_000, subject: 80, recipients: 20 };
export const BOARD_LIMITS = { notes: 2000, characters: 2_000_000, notesByOnePlayer: 20 };
const DAY_MS = 86_400_000;

export interface Draft {
  /** Names in lower case, or `all`. */
  to: string[];
  subject: string;
  text: string;
}

export interface Note extends Draft {
  /** Never used again on its board. */
  number: number;
  from: string;
  byProg?: boolean;
  posted: number;
  expires: number;
}

interface Notes {
  lastNumber: number;
  notes: Note[];
}

const NOTE = z.object({
  to: z.string().array(),
  subject: z.string(),
  text: z.string(),
  number: z.number(),
  from: z.string(),
  posted: z.number(),
  expires: z.number(),
});

const slices = new Map<string, Slice<Notes>>();

/** Each board is a document of its own, so that a post rewrites only that one. */
function sliceOf(board: string): Slice<Notes> {
  const name = `notes-${board.replace(/[^a-z0-9_]/g, (mark) => `-${mark.charCodeAt(0)}`)}`;
  const slice = slices.get(name) ?? new Slice<Notes>(name, () => ({ lastNumber: 0, notes: [] }), { notes: NOTE });
  slices.set(name, slice);
  return slice;
}

export function checkNoteText(text: string): void {
  const { lines, characters } = NOTE_LIMITS;
  if (text.length > characters || text.split('\n').length > lines)
    throw new Refusal(`a note holds ${lines} lines and ${characters} characters at most`);
}

export function readSubject(typed: string): string {
  const subject = typed.replace(/\s+/g, ' ').trim();
  if (!subject || subject.length > NOTE_LIMITS.subject)
    throw new Refusal(`a subject has 1 to ${NOTE_LIMITS.subject} characters`);
  return subject;
}

export function readRecipients(typed: string): string[] {
  const names = [...new Set(typed.toLowerCase().match(/[^\s,]+/g) ?? ['all'])];
  if (names.length > NOTE_LIMITS.recipients || !names.every((name) => /^[a-z]{3,12}$/.test(name)))
    throw new Refusal(`a note is to \`all\`, or to the names of up to ${NOTE_LIMITS.recipients} players`);
  return names;
}

export const isAuthor = (player: Player, note: Note): boolean => !note.byProg && note.from === player.name;

export class Board {
  readonly #slice: Slice<Notes>;

  constructor(
    private readonly world: World,
    readonly name: string,
    readonly def: BoardDef,
  ) {
    this.#slice = sliceOf(name);
  }

  static openTo(player: Player): Board[] {
    return [...player.world.library.all('boards')]
      .filter(([, def]) => player.hasRole(def.readers))
      .map(([name, def]) => new Board(player.world, name, def));
  }

  /** Oldest first. Those that have expired are dropped here, so no timer is needed. */
  get #notes(): Note[] {
    const now = this.world.clock.now();
    const { notes } = this.#slice.of(this.world);
    return notes.some(({ expires }) => expires <= now) ? this.#keep((note) => note.expires > now) : notes;
  }

  #keep(stays: (note: Note) => boolean): Note[] {
    const state = this.#slice.edit(this.world);
    state.notes = state.notes.filter(stays);
    return state.notes;
  }

  #shows(player: Player, note: Note): boolean {
    const isFor = !this.def.private || note.to.includes('all') || note.to.includes(player.key);
    return player.hasRole(this.def.readers) && (isFor || isAuthor(player, note));
  }

  notesFor(player: Player): Note[] {
    return this.#notes.filter((note) => this.#shows(player, note));
  }

  remove(note: Note): void {
    this.#keep((other) => other !== note);
  }

  checkWriter(player: Player): void {
    if (!player.hasRole(this.def.writers)) throw new Refusal(`only the staff write on ${this.name}`);
    const most = BOARD_LIMITS.notesByOnePlayer;
    if (!player.hasRole('admin') && this.#notes.filter((note) => isAuthor(player, note)).length >= most)
      throw new Refusal(`you have ${most} notes on ${this.name}, which is the limit; \`note remove\` takes one down`);
  }

  /** The oldest notes from progs give way, so that no prog can fill a board. A player's note never does. */
  #makeRoom(length: number): void {
    const notes = this.#notes;
    const dropped = new Set<Note>();
    let size = notes.reduce((sum, { text }) => sum + text.length, length);
    const isFull = (): boolean => notes.length - dropped.size >= BOARD_LIMITS.notes || size > BOARD_LIMITS.characters;
    for (const note of notes) {
      if (!isFull()) break;
      if (!note.byProg) continue;
      dropped.add(note);
      size -= note.text.length;
    }
    if (isFull()) throw new Refusal(`the ${this.name} board is full`);
    if (dropped.size) this.#keep((note) => !dropped.has(note));
  }

  /** `author` is a player, or the name that a prog signs with. Throws a `Refusal` if a limit is in the way. */
  post(author: Player | string, draft: Draft, days = this.def.days): Note {
    const { world } = this;
    const byProg = typeof author === 'string';
    if (!byProg) this.checkWriter(author);
    checkNoteText(draft.text);
    this.#makeRoom(draft.text.length);
    const [state, posted] = [this.#slice.edit(world), world.clock.now()];
    const from = byProg ? author : author.name;
    const note = { ...draft, number: ++state.lastNumber, from, byProg, posted, expires: posted + days * DAY_MS };
    state.notes.push(note);
    const news = `${closeColour(from)} has posted note ${note.number} on ${this.name}: ${note.subject}`;
    const announce = this.def.private && !note.to.includes('all') ? sendInfo : sendNews;
    announce(world, 'notes', news, (player) => player !== author && this.#shows(player, note));
    return note;
  }
}
