import { z } from 'zod';
import { Board, checkNoteText, type Draft, readRecipients, readSubject } from '../game/community/boards.js';
import { noteCommands } from '../game/community/commands/notes.js';
import { currentBoard, describeDraft } from '../game/community/note-reading.js';
import { isSilenced } from '../game/community/player-flags.js';
import { capitalise } from '../text/colour.js';
import { literal } from '../text/literal.js';
import type { Player } from '../world/player.js';
import { Refusal } from '../world/refusal.js';
import { Slice } from '../world/slice.js';
import { conversation } from './account-commands.js';
import type { Session } from './session.js';

const KEYS =
  'A line with only `.` posts it, `~s` shows it, `~d` deletes a line, `~k` keeps it for later and `~q` gives up.';

interface Unfinished extends Omit<Draft, 'text'> {
  board: string;
  lines: string[];
}

/** Saved as it is typed, so that a lost link loses nothing. */
const UNFINISHED = new Slice<{ note?: Unfinished }>('unfinished-note', () => ({}), {
  note: z
    .object({ board: z.string(), to: z.string().array(), subject: z.string(), lines: z.string().array() })
    .optional(),
});

const draftOf = ({ to, subject, lines }: Unfinished): Draft => ({ to, subject, text: lines.join('\n') });

/** Gives nothing, and says why, if `action` is refused. */
function attempt<T>(session: Session, action: () => T, outcome = ''): T | undefined {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    session.send(`${capitalise(error.message)}. ${outcome}`.trimEnd());
    return undefined;
  }
}

/** Asks until it has an answer, so that what is pasted after a mistake is never run as commands. */
async function askFor<T>(session: Session, prompt: string, read: (typed: string) => T): Promise<T | undefined> {
  for (;;) {
    const typed = literal(await session.ask(prompt));
    if (['~q', '.'].includes(typed.trim())) return undefined;
    const answer = attempt(session, () => read(typed), '`~q` gives up.');
    if (answer) return answer;
  }
}

async function begin(session: Session, player: Player, board: Board, given: string): Promise<Unfinished | undefined> {
  const readTo = (typed: string): string[] => {
    const to = readRecipients(typed);
    if (board.def.private && to.includes('all') && !player.hasRole('builder'))
      throw new Refusal(`a note on ${board.name} is to players by name`);
    return to;
  };
  const prompt = board.def.private ? 'To: ' : 'To (Enter for all): ';
  const to = (given && attempt(session, () => readTo(given))) || (await askFor(session, prompt, readTo));
  const subject = to && (await askFor(session, 'Subject: ', readSubject));
  return to && subject ? { board: board.name, to, subject, lines: [] } : undefined;
}

function post(player: Player, note: Unfinished): string {
  const board = Board.openTo(player).find(({ name }) => name === note.board);
  if (!board) throw new Refusal(`the ${note.board} board is gone`);
  if (!note.lines.some(Boolean)) return 'The note was empty, and is not posted.';
  return `Posted as note ${board.post(player, draftOf(note)).number} on ${board.name}.`;
}

/** Gives what to say once the note is done with, or nothing if it is to be kept. */
async function edit(session: Session, player: Player, note: Unfinished): Promise<string | undefined> {
  let isCutShort = false;
  for (;;) {
    const line = literal(await session.ask(`${note.lines.length + 1}] `)).trimEnd();
    const key = line.trim();
    if (key === '~q') return 'The note is thrown away.';
    if (key === '~k' || (key === '.' && isCutShort)) return undefined;
    if (key === '.') return attempt(session, () => post(player, note));
    if (key === '~s') session.send(describeDraft(draftOf(note)));
    else if (key === '~d') {
      session.send(note.lines.pop() === undefined ? 'There is no line to delete.' : 'The last line is deleted.');
      isCutShort = false;
    } else if (!isCutShort) {
      const add = (): number => {
        checkNoteText([...note.lines, line].join('\n'));
        return note.lines.push(line);
      };
      isCutShort = !attempt(session, add, 'The rest is left out, and `.` will keep the note without posting it.');
    }
    player.changed();
  }
}

async function write(session: Session, player: Player, to: string): Promise<void> {
  if (player.opponent) return session.send('You cannot write in a fight.');
  if (isSilenced(player)) return;
  let { note } = UNFINISHED.of(player);
  if (note) session.send(`You go back to your unfinished note on ${note.board}.\n${describeDraft(draftOf(note))}`);
  else {
    const board = currentBoard(player) as Board;
    if (!attempt(session, () => board.checkWriter(player) ?? true)) return;
    session.send(`You start a note on ${board.name}.`);
    note = await begin(session, player, board, to);
    if (!note) return session.send('The note is thrown away.');
    UNFINISHED.edit(player).note = note;
  }
  session.send(KEYS);
  const ending = await edit(session, player, note);
  if (ending) delete UNFINISHED.edit(player).note;
  session.send(ending ?? 'The note is kept, and not posted. `note write` goes back to it.');
}

export const NOTE_COMMANDS = noteCommands(conversation(write));
