import { closeColour } from '../../../text/colour.js';
import { Player } from '../../../world/player.js';
import type { Command } from '../../commands/command.js';
import { firstWord } from '../../targets.js';
import { BOARD_LIMITS, Board, isAuthor, NOTE_LIMITS, type Note } from '../boards.js';
import { currentBoard, listNotes, markReadUpTo, readNote, turnTo, unreadOn } from '../note-reading.js';

const USAGE = '[read] [NUMBER] | list [NUMBER] | write [TO] | remove NUMBER | catchup';

function boardCommand(player: Player, rest: string): string {
  const [boards, current, typed] = [Board.openTo(player), currentBoard(player), rest.toLowerCase()];
  if (!typed) {
    const lines = boards.map(
      (board) =>
        `${board.name === current?.name ? '>' : ' '} ${board.name.padEnd(12)}${String(unreadOn(player, board).length).padStart(4)} unread  ${closeColour(board.def.desc)}`,
    );
    return [...lines, 'Turn to one with `board NAME`, then use `note`.'].join('\n');
  }
  const board = boards.find(({ name }) => name === typed) ?? boards.find(({ name }) => name.startsWith(typed));
  if (!board) return 'There is no such board; `board` lists them.';
  turnTo(player, board);
  return `You turn to the ${board.name} board.`;
}

/** On this board, or else on the first that has one. */
function readNext(player: Player, current: Board): string {
  for (const board of [current, ...Board.openTo(player)]) {
    const [note] = unreadOn(player, board);
    if (!note) continue;
    turnTo(player, board);
    return readNote(player, board, note);
  }
  return 'You have no unread notes.';
}

function remove(player: Player, board: Board, note: Note): string {
  const isTheirLetter = board.def.private && note.to.join() === player.key;
  if (!isAuthor(player, note) && !isTheirLetter && !player.hasRole('admin')) return 'You cannot remove that note.';
  board.remove(note);
  return `Note ${note.number} is removed.`;
}

function answer(player: Player, board: Board, verb: string, typed: string): string {
  if (verb === 'catchup') {
    const last = unreadOn(player, board).at(-1);
    if (last) markReadUpTo(player, board, last);
    return `You are up to date on ${board.name}.`;
  }
  if (!['read', 'list', 'remove'].includes(verb) || !/^\d*$/.test(typed)) return `Usage: note ${USAGE}`;
  if (verb === 'list') return listNotes(player, board, typed ? Number(typed) : undefined);
  if (verb === 'read' && !typed) return readNext(player, board);
  const note = board.notesFor(player).find(({ number }) => number === Number(typed));
  if (!note) return `There is no such note on ${board.name}; \`note list\` shows them.`;
  return verb === 'read' ? readNote(player, board, note) : remove(player, board, note);
}

/** Writing is a conversation, which the server supplies. */
export const noteCommands = (write: (player: Player, to: string) => void): Command[] => [
  {
    name: 'board',
    aliases: ['boards'],
    usage: '[NAME]',
    group: 'Community',
    position: 'sleeping',
    help: 'Lists the note boards, or turns to one.',
    run: (ch, rest) => ch instanceof Player && ch.send(boardCommand(ch, rest)),
  },
  {
    name: 'note',
    aliases: ['notes'],
    usage: USAGE,
    group: 'Community',
    typedOnly: true,
    help: `Reads the next unread note, or works on the board that you have turned to. A note holds ${NOTE_LIMITS.lines} lines and ${NOTE_LIMITS.characters} characters, and you can have ${BOARD_LIMITS.notesByOnePlayer} on a board.`,
    run(player, rest) {
      const [verb, typed] = /^\d*$/.test(rest) ? ['read', rest] : firstWord(rest.toLowerCase());
      const board = currentBoard(player);
      if (!board) player.send('There are no boards that you can read.');
      else if (verb === 'write') write(player, typed);
      else player.send(answer(player, board, verb, typed));
    },
  },
];
