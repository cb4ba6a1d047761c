/** What a typed line means while a dialog is open. */
import { parseDirection } from '../../world/directions.js';
import type { Player } from '../../world/player.js';
import type { Command } from '../commands/command.js';
import type { CommandTable } from '../commands/command-table.js';
import { type Dialog, dialogOf } from './dialog.js';

/** These run and leave the dialog open. Any other is refused, so a new command can never part with anything unseen. */
export const HARMLESS_COMMANDS = new Set(
  'look examine exits inventory equipment score affects goals tasklog help who time list value gtell'.split(' '),
);
/** These end the dialog and then run, as walking does. */
export const LEAVING_COMMANDS = new Set(['recall', 'enter', 'kill']);
/** Of those that only a player can type, the ones that are not taken for the answer to a question that wants text. */
const NEVER_TEXT = /^(quit|save)$/i;
const CANCEL = /^cancel$/i;
const SAID = /^(?:say\s+|')(.+)$/is;

function isWayOut(player: Player, command: Command | undefined): boolean {
  const direction = command && parseDirection(command.name);
  return direction === command?.name && !!direction && !!player.room.exit(direction);
}

function askAgain({ player, question }: Dialog, line: string): void {
  if (!question) {
    if (line) player.send('You are in a conversation. Wait for it to go on, or type `cancel`.');
    return;
  }
  if (line) player.send(`That is no answer. ${question.wanted}, or type \`cancel\` to do something else.`);
  if (question.text) player.send(question.text);
}

/** Gives the line to the player's dialog, if they are in one. False if it is to be run as a command. */
export function offerToDialog(player: Player, typed: string, commands: CommandTable): boolean {
  const dialog = dialogOf(player);
  if (!dialog) return false;
  const line = typed.trim();
  const isReserved = (text: string): boolean =>
    CANCEL.test(text) || NEVER_TEXT.test(text) || isWayOut(player, commands.find(player, text));
  const [, said] = SAID.exec(line) ?? [];
  if (dialog.question?.takesAnyText) {
    // `say north` is the way to give an answer that would otherwise be obeyed.
    if (!isReserved(line) && dialog.answer(said && isReserved(said) ? said : line)) return true;
  } else if (dialog.answer(said ?? line)) return true;

  if (CANCEL.test(line)) {
    dialog.end('You end the conversation.');
    return true;
  }
  const command = commands.find(player, line.split(/\s/, 1)[0] ?? '');
  if (isWayOut(player, command) || LEAVING_COMMANDS.has(command?.name ?? '')) dialog.end('You end the conversation.');
  else if (command?.typedOnly || HARMLESS_COMMANDS.has(command?.name ?? '')) return false;
  else askAgain(dialog, line);
  return dialog.isOpen;
}
