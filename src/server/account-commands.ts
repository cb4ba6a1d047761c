import type { Command } from '../game/commands/command.js';
import { firstWord, splitWords } from '../game/targets.js';
import { plain } from '../text/literal.js';
import type { Player } from '../world/player.js';
import { checkPassword, choosePassword, isLongEnough, TOO_SHORT } from './login.js';
import { hashPassword } from './passwords.js';
import { readName } from './roster.js';
import { Session } from './session.js';

const MOST_CHARACTERS = 20;
const NOT_SAVED = 'The save failed. Nothing is lost yet, and the server will keep trying.';

type Conversation = (session: Session, player: Player, rest: string) => Promise<void>;

/** A command body that waits for the disk or for answers. */
export function conversation(body: Conversation): (player: Player, rest: string) => void {
  return (player, rest) => {
    const session = player.link;
    if (session instanceof Session) session.converse(() => body(session, player, rest));
  };
}

const save: Conversation = async (session, player) => {
  // Health and the like creep up without marking a player as changed.
  player.changed();
  session.send((await session.engine.saves.commit()) ? 'Saved.' : NOT_SAVED);
};

const quit: Conversation = async (session, player) => {
  const { roster, saves, world } = session.engine;
  if (player.opponent) return session.send('You cannot quit in a fight.');
  roster.leave(player);
  world.log('info', `${player.name} quit`);
  session.close((await saves.commit()) ? 'Goodbye.' : `Goodbye. ${NOT_SAVED}`);
};

const changePassword: Conversation = async (session, player, rest) => {
  const { world, saves } = session.engine;
  const given = splitWords(plain(rest));
  if (given.length && given.length !== 2) return session.send('Type `password` alone, and you will be asked.');
  if (!(await checkPassword(session, player.name, given[0] ?? (await session.ask('Old password: ', { secret: true })))))
    return;
  const password = given[1] ?? (await choosePassword(session));
  if (!isLongEnough(password)) return session.send(TOO_SHORT);
  const passwordHash = await hashPassword(password, world.settings.passwordCost);
  if (!player.ingame) return;
  player.account.passwordHash = passwordHash;
  player.account.changed();
  session.send((await saves.commit()) ? 'Password changed.' : `Password changed. ${NOT_SAVED}`);
};

const account: Conversation = async (session, player, rest) => {
  const { characters } = player.account;
  const [verb, typed] = firstWord(rest);
  if (verb.toLowerCase() !== 'add')
    return session.send(`Your characters: ${characters.join(', ')}. Make another with \`account add NAME\`.`);
  const { name, refusal } = readName(typed);
  if (name === undefined) return session.send(refusal);
  if (characters.length >= MOST_CHARACTERS)
    return session.send(`An account holds ${MOST_CHARACTERS} characters at most.`);
  const created = await session.engine.roster.create(name, player.account);
  session.send(created ? `${name} is ready. Log in under that name, with your password.` : 'That name is taken.');
};

const shared = { group: 'Account', typedOnly: true } as const;

export const ACCOUNT_COMMANDS: Command[] = [
  {
    ...shared,
    name: 'save',
    shortest: 'sav',
    help: 'Answers once you are on disk. The game also saves by itself, all the time.',
    run: conversation(save),
  },
  { ...shared, name: 'quit', help: 'Saves you and leaves the game.', run: conversation(quit) },
  {
    ...shared,
    name: 'password',
    usage: '[OLD NEW]',
    help: "Changes your account's password. Alone, it asks with your typing hidden.",
    run: conversation(changePassword),
  },
  {
    ...shared,
    name: 'account',
    shortest: 'acc',
    usage: '[add NAME]',
    help: 'Lists the characters that share your password, or adds one.',
    run: conversation(account),
  },
];
