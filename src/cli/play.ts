import { join, resolve } from 'node:path';
import { type PrivateServer, startPrivateServer } from '../builder/console/private-server.js';
import { Terminal } from '../builder/console/terminal.js';
import { loadContent } from '../content/load.js';
import { ControlError } from '../protocol/control.js';
import { ControlClient } from '../protocol/control-client.js';
import { readName } from '../server/roster.js';
import { withoutControls } from '../text/literal.js';
import { EXIT, fail } from './exit.js';
import { PACKAGE_ROOT } from './package-root.js';

export async function play(typedName: string, options: { world: string }): Promise<number> {
  const { name, refusal } = readName(typedName);
  if (name === undefined) {
    fail(`"${typedName}" is no character's name. ${refusal}`);
    return EXIT.wrongCall;
  }
  if (!process.stdin.isTTY || !process.stdout.isTTY || process.env.TERM === 'dumb')
    return fail('mudlark play needs a terminal; from a script, use `mudlark test` or `mudlark shell -c`');

  const worldDir = resolve(options.world);
  const connect = (): Promise<ControlClient | undefined> => ControlClient.connect(worldDir);
  let server: PrivateServer | undefined;
  let exitCode: number = EXIT.done;
  try {
    let client = await connect();
    if (!client) {
      process.stdout.write('No server is running on this world, so a private one is starting.\n');
      server = await startPrivateServer(join(PACKAGE_ROOT, 'bin', 'mudlark.js'), worldDir);
      client = await connect();
    }
    if (!client) throw new ControlError('failed', 'the server stopped as soon as it had started');
    const greeting = `${server ? `Private server on ${server.address}` : 'Attached to the running server'}. /help explains the console.`;
    const terminal = new Terminal({
      worldDir,
      name,
      client,
      greeting,
      connect,
      loadContent: () => loadContent(worldDir).content,
    });
    const report = await terminal.run();
    if (report) process.stdout.write(`${withoutControls(report.replaceAll('\n', ' '))}\n`);
  } catch (error) {
    if (!(error instanceof ControlError)) throw error;
    exitCode = fail(error.message);
  } finally {
    const trouble = await server?.stop();
    if (trouble !== undefined) exitCode = fail(`the private server did not stop cleanly\n${trouble}`);
    else if (server) process.stdout.write('The private server has saved and stopped.\n');
  }
  return exitCode;
}
