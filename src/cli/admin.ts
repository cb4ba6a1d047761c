import { resolve } from 'node:path';
import { ControlError } from '../protocol/control.js';
import { ControlClient } from '../protocol/control-client.js';
import { EXIT, fail } from './exit.js';
import { noServerOn, startCommand } from './shell.js';

export async function admin({ world, readonly = false }: { world: string; readonly?: boolean }): Promise<number> {
  const worldDir = resolve(world);
  const connect = (): Promise<ControlClient | undefined> => ControlClient.connect(worldDir);
  if (!process.stdin.isTTY || !process.stdout.isTTY || process.env.TERM === 'dumb') {
    const advice = 'mudlark admin needs a terminal; from a script, use `mudlark shell -c`';
    try {
      const client = await connect();
      client?.close();
      return fail(client ? advice : `${noServerOn(world)}\n${advice}`);
    } catch (error) {
      if (error instanceof ControlError) return fail(error.message);
      throw error;
    }
  }
  // React chooses its build as it loads. The other one is slower, and keeps a record of every render.
  process.env.NODE_ENV = 'production';
  const { runDashboard } = await import('../admin/dashboard/run.js');
  await runDashboard({ connect, readonly, worldDir, startCommand: startCommand(world) }, process);
  return EXIT.done;
}
