import { z } from 'zod';
import { capitalise, closeColour } from '../../text/colour.js';
import type { Player } from '../../world/player.js';
import { Slice } from '../../world/slice.js';
import { Board, type Draft, isAuthor, type Note } from './boards.js';

const LISTED = 40;

/** `upTo` holds, for each board, the number of the last note read in order. */
const READING = new Slice('reading', () => ({ board: 'general', upTo: [] as [board: string, number: number][] }), {
  upTo: z.tuple([z.string(), z.number()]),
});

export function currentBoard(player: Player): Board | undefined {
  const boards = Board.openTo(player);
  return boards.find(({ name }) => name === READING.of(player).board) ?? boards[0];
}

export function turnTo(player: Player, board: Board): void {
  READING.edit(player).board = board.name;
}

export function unreadOn(player: Player, board: Board): Note[] {
  const upTo = READING.of(player).upTo.find(([name]) => name === board.name)?.[1] ?? 0;
  return board.notesFor(player).filter((note) => note.number > upTo && !isAuthor(player, note));
}

export function markReadUpTo(player: Player, board: Board, { number }: Note): void {
  const reading = READING.edit(player);
  reading.upTo = [...reading.upTo.filter(([name]) => name !== board.name), [board.name, number]];
}

const dateOf = (time: number): string => new Date(time).toISOString().slice(0, 10);

export const describeDraft = ({ to, subject, text }: Draft): string =>
  `To: ${to.map(capitalise).join(', ')}\nSubject: ${closeColour(subject)}\n\n${closeColour(text)}`;

export function readNote(player: Player, board: Board, note: Note): string {
  if (unreadOn(player, board)[0] === note) markReadUpTo(player, board, note);
  const heading = `@WNote ${note.number} on ${board.name}@n, posted ${dateOf(note.posted)}, kept until ${dateOf(note.expires)}`;
  return `${heading}\nFrom: ${capitalise(closeColour(note.from))}\n${describeDraft(note)}`;
}

/** The newest notes, or those from a number on. */
export function listNotes(player: Player, board: Board, from?: number): string {
  const [notes, unread] = [board.notesFor(player), new Set(unreadOn(player, board))];
  const shown =
    from === undefined ? notes.slice(-LISTED) : notes.filter(({ number }) => number >= from).slice(0, LISTED);
  const lines = shown.map(
    (note) =>
      `${String(note.number).padStart(4)}${unread.has(note) ? '*' : ' '} ${dateOf(note.posted)}  ${capitalise(closeColour(note.from))}: ${closeColour(note.subject)}`,
  );
  if (shown.length < notes.length)
    lines.push(`That is ${shown.length} of ${notes.length}; \`note list NUMBER\` starts elsewhere.`);
  return notes.length
    ? [`Notes on ${board.name} (* is unread):`, ...lines].join('\n')
    : `There are no notes on ${board.name}.`;
}

export function mentionUnread(player: Player): void {
  const count = Board.openTo(player).reduce((sum, board) => sum + unreadOn(player, board).length, 0);
  if (count) player.send(`You have ${count} unread ${count === 1 ? 'note' : 'notes'}. Type \`note\` to read.`);
}
