import { describeRoom } from '../../game/descriptions.js';
import { UnreadableDocument } from '../../storage/records.js';
import type { Player } from '../../world/player.js';
import { logIn, turnsAway } from '../login.js';
import type { Session } from '../session.js';
import type { SessionMemo } from './memo.js';

const BACK = 'The world is back.';

/** Puts a character back under its connection. Throws `UnreadableDocument`. */
export function returnToGame(
  session: Session,
  name: string,
  { ctags = [], asking, typed = [] }: SessionMemo,
  attached?: (player: Player) => void,
): Promise<void> {
  const { roster, world } = session.engine;
  return roster.enter(name, (player, wasInGame) => {
    session.resumed = true;
    session.attach(player);
    attached?.(player);
    for (const [key, value] of ctags) player.ctags.set(key, value);
    session.send(`${BACK}\n\n${describeRoom(player)}`);
    if (!wasInGame) world.events.emit('login', player);
    for (const line of asking ? [asking, ...typed] : typed) session.receive(line);
  });
}

/** The conversation of a connection that an earlier world left open. */
export async function resume(session: Session, memo: SessionMemo): Promise<void> {
  const { name, login, screenReader } = memo;
  // The gateway's copy is replaced, so that a later crash does not bring back old CTAGs or run lines twice.
  session.remember({ name, login, screenReader });
  if (screenReader) session.display.screenReader = 'chosen';
  if (name === undefined) return logIn(session, { greeting: BACK, login });
  if (turnsAway(session, name)) return;
  try {
    await returnToGame(session, name, memo);
  } catch (error) {
    if (!(error instanceof UnreadableDocument)) throw error;
    // A character that was made in the last half second before a crash has never been committed.
    session.engine.world.log('error', `${name} could not be put back: ${error.message}`);
    session.close(`${name} could not be put back in the game. Please connect again.`);
  }
}
