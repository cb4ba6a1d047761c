import { CONFIG } from '../game/community/config.js';
import { describeRoom } from '../game/descriptions.js';
import { actToRoom } from '../game/messages.js';
import { UnreadableDocument } from '../storage/records.js';
import { closeColour } from '../text/colour.js';
import type { Player } from '../world/player.js';
import { banNotice } from './monitor/bans.js';
import { hashPassword, isPassword, SHORTEST_PASSWORD } from './passwords.js';
import type { SessionMemo } from './reboot/memo.js';
import { readName } from './roster.js';
import type { Session } from './session.js';

const MOST_ATTEMPTS = 3;
const LOGIN_MS = 5 * 60_000;
const SCREEN_READER = /^\s*screen ?reader\s*$/i;
const SCREEN_READER_HINT = 'Using a screen reader? Type `screen reader` first.';
const SECRET = { secret: true };

export const isLongEnough = (password: string): boolean => [...password].length >= SHORTEST_PASSWORD;
export const TOO_SHORT = `A password needs at least ${SHORTEST_PASSWORD} characters.`;

export async function choosePassword(session: Session): Promise<string> {
  for (;;) {
    const password = await session.ask('Choose a password: ', SECRET);
    if (!isLongEnough(password)) session.send(TOO_SHORT);
    else if (password === (await session.ask('Repeat the password: ', SECRET))) return password;
    else session.send('The passwords do not match.');
  }
}

/** Checks a password under the throttle, and tells the player when it is wrong. */
export async function checkPassword(session: Session, name: string, password: string): Promise<boolean> {
  const { throttle, roster, world } = session.engine;
  const check = async (): Promise<boolean> =>
    !session.closed && isPassword(password, (await roster.passwordHashOf(name)) ?? '', session);
  const verdict = await throttle.attempt(session, name, check);
  if (verdict === 'right') return true;
  world.log('warn', `failed password for ${name} from ${session.address}`);
  if (verdict === 'wrong') session.send('Wrong password.');
  else session.close('Too many attempts. Try again later.');
  return false;
}

/** Closes the connection if its address or that name is banned. */
export function turnsAway(session: Session, name?: string): boolean {
  const notice = banNotice(session.engine.world, session.address, name);
  if (notice) session.close(notice);
  return !!notice;
}

async function authenticate(session: Session, name: string): Promise<boolean> {
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    if (await checkPassword(session, name, await session.ask('Password: ', SECRET))) return true;
  }
  session.close('Too many wrong passwords.');
  return false;
}

async function create(session: Session, name: string, isConfirmed: boolean): Promise<boolean> {
  const { roster, world } = session.engine;
  let answer = isConfirmed ? 'y' : '';
  while (!/^(y|yes|n|no)$/.test(answer)) answer = (await session.ask(`Create ${name}? (y/n) `)).trim().toLowerCase();
  if (answer.startsWith('n')) return false;
  session.remember({ login: { name, isNew: true } });
  const passwordHash = await hashPassword(await choosePassword(session), world.settings.passwordCost, session);
  if (session.closed) return false;
  if (await roster.create(name, { passwordHash })) return true;
  session.send('Someone has just taken that name.');
  return false;
}

/** `attached` is called before the player is shown anything. */
export function enterGame(session: Session, name: string, attached?: (player: Player) => void): Promise<void> {
  const { roster, world } = session.engine;
  return roster.enter(name, (player, wasInGame) => {
    session.attach(player);
    attached?.(player);
    const { banner } = world.settings;
    if (banner && !wasInGame && !CONFIG.screenreader.isOn(player)) session.send(closeColour(banner));
    session.send(
      wasInGame ? 'You are back in control.\n' : `Welcome, ${player.name}. Type \`help\` for the commands.\n`,
    );
    session.send(describeRoom(player));
    actToRoom(player.room, wasInGame ? '$n has reconnected.' : '$n has entered the game.', { actor: player });
    world.events.emit(wasInGame ? 'reconnect' : 'login', player);
    world.log('info', `${player.name} logged in from ${session.address}`);
  });
}

async function tryName(session: Session, name: string, isNew = false): Promise<boolean> {
  const { roster, world } = session.engine;
  if (turnsAway(session, name)) return false;
  session.remember({ login: { name } });
  try {
    const exists = (await roster.passwordHashOf(name)) !== undefined;
    if (!(await (exists ? authenticate(session, name) : create(session, name, isNew))) || session.closed) return false;
    // The ban may have come while they typed their password.
    if (turnsAway(session, name)) return false;
    await enterGame(session, name);
    return true;
  } catch (error) {
    if (!(error instanceof UnreadableDocument)) throw error;
    world.log('error', `${name} cannot log in: ${error.message}`);
    session.send(
      `${name} cannot be loaded, because the save is damaged or from a newer version. Please tell an admin.`,
    );
    return false;
  }
}

/** `earlier` carries on with a login that a reboot has interrupted. */
export async function logIn(
  session: Session,
  earlier?: { greeting: string; login: SessionMemo['login'] },
): Promise<void> {
  if (turnsAway(session)) return;
  const { settings, scheduler } = session.engine.world;
  const timeout = scheduler.after(LOGIN_MS, undefined, 'login', () => session.close('You took too long to log in.'));
  session.send(
    earlier?.greeting ?? `${closeColour(settings.greeting ?? `Welcome to ${settings.name}.`)}\n${SCREEN_READER_HINT}\n`,
  );
  try {
    if (earlier?.login && (await tryName(session, earlier.login.name, earlier.login.isNew))) return;
    for (;;) {
      if (session.memo.login) session.remember({ login: undefined });
      const typed = await session.ask('Name: ');
      const { name, refusal } = readName(typed);
      if (SCREEN_READER.test(typed)) {
        session.display.screenReader = 'chosen';
        session.remember({ screenReader: true });
        session.send('Screen reader mode is on.');
      } else if (name === undefined) {
        if (typed.trim()) session.send(refusal);
      } else if (await tryName(session, name)) return;
    }
  } finally {
    timeout.end();
  }
}
