import { fork } from 'node:child_process';
import { once } from 'node:events';
import { ControlError } from '../../protocol/control.js';

const LOG_KEPT = 16_384;

export interface PrivateServer {
  /** `HOST:PORT`, for telnet. */
  address: string;
  /** Saves and stops it. Gives the end of its log if that went wrong, or if it had died. */
  stop(): Promise<string | undefined>;
}

/** Runs `mudlark serve`, whose script is `entry`, on a free local port. Rejects with what it said if it cannot start. */
export async function startPrivateServer(entry: string, worldDir: string): Promise<PrivateServer> {
  // Its own process group keeps the terminal's signals from it. It stops when the channel closes, even if we are killed.
  const child = fork(entry, ['serve', '--world', worldDir, '--host', '127.0.0.1', '--port', '0'], {
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  let [printed, log] = ['', ''];
  child.stderr?.setEncoding('utf8').on('data', (text: string) => {
    log = (log + text).slice(-LOG_KEPT);
  });
  const ended = once(child, 'close');
  const listening = new Promise<string>((resolve) => {
    child.stdout?.setEncoding('utf8').on('data', (text: string) => {
      printed += text;
      const [, address] = /^listening on (\S+)\n/m.exec(printed) ?? [];
      if (address) resolve(address);
    });
  });
  const address = await Promise.race([listening, ended]);
  if (typeof address !== 'string') throw new ControlError('failed', `the server could not start\n${log.trimEnd()}`);
  return {
    address,
    async stop() {
      child.kill();
      const [code] = await ended;
      return code === 0 ? undefined : log.trimEnd().split('\n').slice(-10).join('\n');
    },
  };
}
