import { ControlError } from '../../protocol/control.js';
import type { Engine } from '../engine.js';
import { tryLoading } from '../reboot/trial.js';
import { controlCommand, done } from './declare.js';

interface Host {
  worldDir: string;
  requestReboot(): void;
  isBusy?: boolean;
}

const hosts = new WeakMap<Engine, Host>();

/** Only an engine that a gateway runs can be rebooted. */
export const allowReboots = (engine: Engine, host: Host): void => void hosts.set(engine, host);

async function obstacle(engine: Engine, { worldDir }: Host): Promise<string | undefined> {
  const problem = await tryLoading(engine, worldDir);
  if (problem) return `what is on disk does not load:\n${problem}`;
  return (await engine.saves.commit()) ? undefined : `saving fails: ${engine.saves.failure}`;
}

export const reboot = controlCommand({
  name: 'reboot',
  help: 'Restarts the world on the code and files now on disk, keeping everyone connected. It is refused if they do not load, or while saving fails.',
  destructive: true,
  args: [],
  async run({ engine, player }) {
    const host = hosts.get(engine);
    if (!host) throw new ControlError('failed', 'this world is not run by a server');
    if (host.isBusy) throw new ControlError('failed', 'a reboot is under way already');
    host.isBusy = true;
    const refusal = await obstacle(engine, host);
    if (refusal) {
      host.isBusy = false;
      engine.world.log('warn', `a reboot was refused, since ${refusal}`);
      throw new ControlError('failed', `the reboot is refused and the old world keeps running, since ${refusal}`);
    }
    host.requestReboot();
    // The gateway holds a tool's answer until the new world is up.
    return done(player ? 'Rebooting.' : 'Rebooted.', { rebooted: true });
  },
});
