import { fileURLToPath } from 'node:url';
import { type Answer, ControlError } from '../../protocol/control.js';
import { describeBackup } from '../../storage/backup.js';
import { literal } from '../../text/literal.js';
import type { Engine } from '../engine.js';
import { onlinePlayer, text } from './arguments.js';
import { controlCommand, done, option, rest } from './declare.js';
import { waitingRun } from './finders.js';
import { plural } from './views/sections.js';

/** For a command that must not answer until its change is on disk. */
export async function commit({ saves }: Engine, change: string): Promise<void> {
  if (!(await saves.commit()))
    throw new ControlError('failed', `${change}, but that is not saved yet: ${saves.failure}`);
}

export const evaluate = controlCommand({
  name: 'eval',
  help: 'Runs Lua under the limits of any prog, and gives its result.',
  destructive: true,
  args: [
    option('--as', onlinePlayer('The player who is `ch` and `self`. In the game, you.')),
    option('--in', {
      ...waitingRun,
      name: 'RUN',
      help: 'A waiting or paused run, whose variables it can read and assign.',
    }),
    rest({ name: 'CODE', help: 'An expression, or statements.', read: (code) => code }),
  ],
  run({ engine, player }, as, within, code) {
    if (as && within) throw new ControlError('usage', 'a run has its own `ch`, so give --as or --in, not both');
    const { outcome, text: result } = engine.scripting.evaluate({ file: 'eval', line: 1 }, code, as ?? player, within);
    if (outcome === 'failed') throw new ControlError('failed', result);
    return outcome === 'done' ? done(result, { result }) : done('It is waiting; see `runs`.', { result: null });
  },
});

export const broadcast = controlCommand({
  name: 'broadcast',
  help: 'Shows a line to everyone in the game.',
  steers: true,
  args: [rest(text('TEXT', 'What to say.'))],
  run({ engine }, message) {
    const players = [...engine.world.players.values()].filter(({ link }) => link);
    for (const player of players) player.send(`@Y[Announcement] ${literal(message)}@n`);
    return done(`Sent to ${plural(players.length, 'player')}.`, { players: players.length });
  },
});

async function backUp({ saves }: Engine, destination: string): Promise<Answer> {
  const { store } = saves.documents;
  if (!store.backUp) throw new ControlError('failed', 'this world keeps no saves on disk');
  // When the disk is full, a copy of the last good save is still worth having.
  const caution = (await saves.commit()) ? '' : `\nIt lacks the latest changes, since saving fails: ${saves.failure}`;
  try {
    const backup = await store.backUp(destination.startsWith('file:') ? fileURLToPath(destination) : destination);
    return done(describeBackup(backup) + caution, { saved: !caution, ...backup });
  } catch (error) {
    throw new ControlError('failed', `no backup was made: ${(error as Error).message}`);
  }
}

export const save = controlCommand({
  name: 'save',
  help: 'Saves everything, and answers once it is on disk.',
  steers: true,
  prefixed: true,
  args: [
    option('--backup', {
      name: 'DEST',
      help: 'A new folder to copy the saves to, as `mudlark backup` does: a path from the world folder, or a file URL.',
      read: (word) => word,
    }),
  ],
  async run({ engine, player: typist }, destination) {
    const { world, saves } = engine;
    // An admin of the game need not be someone who may write anywhere on its machine.
    if (destination && typist) throw new ControlError('failed', 'a backup is taken from the shell, not in the game');
    // Health and the like creep up without marking a player as changed.
    for (const player of world.players.values()) player.changed();
    if (destination) return backUp(engine, destination);
    if (!(await saves.commit())) throw new ControlError('failed', `the save failed: ${saves.failure}`);
    return done('Saved.', { saved: true });
  },
});

export const shutdown = controlCommand({
  name: 'shutdown',
  help: 'Saves, says goodbye to the players and stops the server. It is refused while saving fails.',
  destructive: true,
  args: [],
  async run({ engine: { saves, requestStop } }) {
    if (!requestStop) throw new ControlError('failed', 'this world is not run by a server');
    if (!(await saves.commit()))
      throw new ControlError('failed', `stopping now would lose changes, since saving fails: ${saves.failure}`);
    // The answer and its line in the audit log leave first.
    setImmediate(requestStop);
    return done('Saved. The server is stopping.', { stopping: true });
  },
});
