import { join, resolve } from 'node:path';
import { Shell } from '../admin/shell.js';
import { ControlError } from '../protocol/control.js';
import { ControlClient } from '../protocol/control-client.js';
import { EXIT, fail } from './exit.js';

export interface ShellOptions {
  world: string;
  command?: string;
  json?: boolean;
}

export const startCommand = (world: string): string =>
  world === '.' ? 'mudlark serve' : `mudlark serve --world ${/\s/.test(world) ? `'${world}'` : world}`;

export const noServerOn = (world: string): string =>
  `no server is running on ${resolve(world)}; start one with \`${startCommand(world)}\``;

export async function shell({ world, command, json = false }: ShellOptions): Promise<number> {
  const worldDir = resolve(world);
  let client: ControlClient | undefined;
  try {
    client = await ControlClient.connect(worldDir);
    if (!client) return fail(noServerOn(world));
    const session = new Shell(client, process, json);
    const failure = await (command === undefined
      ? session.repl(join(worldDir, 'saves', 'shell-history'))
      : session.run(command));
    return failure === 'usage' ? EXIT.wrongCall : failure ? EXIT.failed : EXIT.done;
  } catch (error) {
    if (error instanceof ControlError) return fail(error.message);
    throw error;
  } finally {
    client?.close();
  }
}
