import { onTestFinished, vi } from 'vitest';
import { BuilderConsole } from '../../src/builder/console/builder-console.js';
import { frameOf } from '../../src/builder/console/frame.js';
import { controlOf } from '../control/rig.js';
import { contentOf, play } from '../support/world.js';

export const textOf = (rows) => rows.map((row) => row.map((cell) => cell.text).join(''));

/** A console with no terminal, attached to a simulated game. */
export async function attach(area = {}, progs = {}, name = 'Builder') {
  // Readline edits nothing on a dumb terminal, which is what some test runners claim to be.
  vi.stubEnv('TERM', 'xterm');
  const game = await play(area, progs);
  const control = controlOf(game);
  const host = {
    worldDir: game.dir,
    now: () => game.sim.clock.now(),
    connect: async () => control.connect(),
    loadContent: () => contentOf(game.dir),
    edit: vi.fn(async () => {}),
    changed() {},
    quit: vi.fn(),
  };
  const console = new BuilderConsole(host, name);
  await console.start(control.connect());
  onTestFinished(async () => void (await console.close()));
  const pane = (which, width = 80, height = 24) => textOf(frameOf(console, width, height).panes[which].rows);
  /** Enters a line, and gives what is shown after it. */
  const type = async (line) => {
    await console.enter(line);
    const rows = textOf(console.output.rows(200, 100));
    return rows.slice(rows.findLastIndex((row) => row.startsWith('>')) + 1).join('\n');
  };
  const advance = async (milliseconds) => {
    await game.advance(milliseconds);
    await new Promise(setImmediate);
  };
  return { ...game, control, host, console, pane, type, advance };
}
