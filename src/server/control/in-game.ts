import type { Command } from '../../game/commands/command.js';
import { answerText } from '../../protocol/answer-text.js';
import { type Answer, ControlError, secretAskedBy, withSecret } from '../../protocol/control.js';
import { capitalise } from '../../text/colour.js';
import { literal, plain } from '../../text/literal.js';
import type { Player } from '../../world/player.js';
import { conversation } from '../account-commands.js';
import type { Admin } from '../monitor/admin.js';
import type { Session } from '../session.js';
import { CONTROL_COMMANDS, PREFIX, runCommand } from './commands.js';
import { helpOf, usageOf } from './declare.js';
import { harmlessLines } from './harmless.js';

const ROWS = 40;
const WIDTH = 100;
const admins = new WeakMap<Session, Admin>();

/** Breakpoints and traces end with the connection, so going linkdead is leaving. */
function adminOf(session: Session, { name }: Player): Admin {
  const admin: Admin = admins.get(session) ?? {
    name,
    readonly: false,
    owned: session.owned,
    tellPaused: (text) => session.send(`@Y${literal(text)}@n`),
  };
  admins.set(session, admin);
  return admin;
}

async function answerOf(session: Session, player: Player, line: string): Promise<Answer> {
  const context = { engine: session.engine, admin: adminOf(session, player), player, rows: ROWS };
  try {
    return await runCommand(context, line);
  } catch (error) {
    const question = secretAskedBy(error);
    if (!question) throw error;
    return runCommand(context, await withSecret(line, question, (prompt) => session.ask(prompt, { secret: true })));
  }
}

function inGame(name: string, usage: string, help: string, lineOf: (rest: string) => string): Command {
  return {
    name,
    usage,
    help,
    group: 'Admin',
    typedOnly: true,
    role: 'admin',
    run: conversation(async (session, player, rest) => {
      try {
        session.send(literal(answerText(await answerOf(session, player, lineOf(plain(rest))), WIDTH)));
      } catch (error) {
        if (!(error instanceof ControlError)) throw error;
        session.send(capitalise(literal(harmlessLines(error.message))));
      }
    }),
  };
}

const prefixed = CONTROL_COMMANDS.filter((command) => command.prefixed).map(({ name }) => name);

/** The control commands, as admins type them in the game. */
export const ADMIN_COMMANDS: Command[] = [
  inGame(
    PREFIX,
    '[COMMAND]',
    `Runs any command of \`mudlark shell\`, or alone lists them. These need it: ${prefixed.join(', ')}.`,
    (rest) => rest || 'help',
  ),
  ...CONTROL_COMMANDS.filter((command) => !command.prefixed).map((command) =>
    inGame(command.name, usageOf(command), helpOf(command), (rest) => `${command.name} ${rest}`),
  ),
];
