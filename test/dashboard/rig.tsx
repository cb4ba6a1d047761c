import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import { render } from 'ink-testing-library';
import { onTestFinished } from 'vitest';
import { Dashboard } from '../../src/admin/dashboard/dashboard.js';
import { Keyboard } from '../../src/admin/dashboard/keyboard.js';
import { App } from '../../src/admin/dashboard/ui/app.js';
import { controlOf } from '../control/rig.js';

export const [ENTER, ESC, TAB, UP, BACKSPACE] = ['\r', '\u001b', '\t', '\u001b[A', '\u007f'];

/** A game, with a dashboard on it. Each step gives the screen once the server has answered. */
export async function watched(starting, { readonly = false, width = 80, height = 24, isUp = true } = {}) {
  const game = await starting;
  const control = controlOf(game);
  const server = { isUp, connections: [] };
  const connect = async () => {
    if (!server.isUp) return undefined;
    server.connections.push(control.connect());
    return server.connections.at(-1);
  };
  const dashboard = new Dashboard({ connect, readonly, worldDir: '/srv/mud', startCommand: 'mudlark serve' });
  const keyboard = new Keyboard(dashboard);
  const app = () => <App dashboard={dashboard} keyboard={keyboard} colour />;
  dashboard.resize({ width, height });
  const ink = render(app());
  onTestFinished(() => ink.unmount());

  async function screen() {
    // Ink takes a turn to tell Escape from the start of an arrow.
    await new Promise(setImmediate);
    while (dashboard.isBusy) await once(dashboard, 'settled');
    ink.rerender(app());
    return stripVTControlCharacters(ink.lastFrame());
  }
  async function press(...keys) {
    for (const key of keys) {
      ink.stdin.write(key);
      await screen();
    }
    return screen();
  }
  function tick() {
    dashboard.tick();
    return screen();
  }
  await tick();
  return { ...game, ...control, dashboard, server, ink, screen, press, tick };
}

export const closedUp = (text) => text.replace(/ +/g, ' ');
export const cursorLine = (screen) => closedUp(screen.split('\n').find((line) => line.startsWith('›')) ?? '').trim();
export const footer = (screen) => screen.split('\n').at(-1);
export const status = (screen) => closedUp(screen.split('\n').at(-2)).trim();
