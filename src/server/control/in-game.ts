import type { Command } from '../../game/commands/command.js';
import { answerText } from '../../protocol/answer-text.js';
import { ControlError } from '../../protocol/control.js';
import { capitalise } from '../../text/colour.js';
import { literal, plain } from '../../text/literal.js';
import { conversation } from '../account-commands.js';
import { CONTROL_COMMANDS, runCommand } from './commands.js';
import { type ControlCommand, helpOf, usageOf } from './declare.js';

function inGame(command: ControlCommand): Command {
  return {
    name: command.name,
    usage: usageOf(command),
    help: helpOf(command),
    group: 'Admin',
    typedOnly: true,
    role: 'admin',
    run: conversation(async (session, player, rest) => {
      try {
        const answer = await runCommand({ engine: session.engine, player }, `${command.name} ${plain(rest)}`);
        session.send(literal(answerText(answer)));
      } catch (error) {
        if (!(error instanceof ControlError)) throw error;
        session.send(capitalise(literal(error.message)));
      }
    }),
  };
}

/** The control commands, as admins type them in the game. */
export const ADMIN_COMMANDS: Command[] = CONTROL_COMMANDS.filter(({ shellOnly }) => !shellOnly).map(inGame);
