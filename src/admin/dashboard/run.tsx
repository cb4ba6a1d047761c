import { once } from 'node:events';
import { render } from 'ink';
import { Dashboard, type DashboardOptions, TICK_MS } from './dashboard.js';
import { Keyboard } from './keyboard.js';
import { App } from './ui/app.js';
import { Canvas } from './ui/canvas.js';

const FRAME_MS = 16;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

export interface Terminal {
  stdin: NodeJS.ReadStream;
  stdout: NodeJS.WriteStream;
  env: NodeJS.ProcessEnv;
}

/** Takes over the terminal until the admin quits, and gives it back however it ends. */
export async function runDashboard(options: DashboardOptions, { stdin, stdout, env }: Terminal): Promise<void> {
  const dashboard = new Dashboard(options);
  const keyboard = new Keyboard(dashboard);
  const canvas = new Canvas(stdout);
  const app = () => <App dashboard={dashboard} keyboard={keyboard} colour={!env.NO_COLOR} />;
  const ended = once(dashboard, 'quit');
  const quit = (): void => void dashboard.emit('quit');
  const leave = (): void => canvas.leave();
  const resize = (): void => {
    canvas.forget();
    dashboard.resize(canvas.size);
  };

  for (const signal of SIGNALS) process.on(signal, quit);
  // A crash must print its report on the ordinary screen.
  process.on('uncaughtExceptionMonitor', leave).on('exit', leave);
  stdin.on('end', quit).on('error', quit);
  stdout.on('resize', resize).on('error', quit);
  canvas.enter();
  resize();
  // In debug mode Ink writes each frame whole, with no cursor movements, which is what the canvas wants.
  const ink = render(app(), { stdin, stdout: canvas as never, debug: true, exitOnCtrlC: false, patchConsole: false });
  let frame: NodeJS.Timeout | undefined;
  dashboard.on('change', () => {
    frame ??= setTimeout(() => {
      frame = undefined;
      ink.rerender(app());
    }, FRAME_MS);
  });
  const ticker = setInterval(() => dashboard.tick(), TICK_MS);
  dashboard.tick();
  try {
    await Promise.race([ended, ink.waitUntilExit()]);
  } finally {
    clearInterval(ticker);
    clearTimeout(frame);
    dashboard.removeAllListeners('change');
    dashboard.connection.end();
    leave();
    ink.unmount();
    stdout.off('resize', resize);
    for (const signal of SIGNALS) process.off(signal, quit);
    process.off('uncaughtExceptionMonitor', leave).off('exit', leave);
  }
}
