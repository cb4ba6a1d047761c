/** The worker thread: runs an engine on the real clock and disk, and talks to the gateway. */
import { randomInt } from 'node:crypto';
import { join } from 'node:path';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { loadContent, readWorldFiles } from '../content/load.js';
import { formatProblem } from '../content/problem.js';
import type { FromWorld, ToWorld, WorldThreadData } from '../protocol/messages.js';
import { DiskFiles } from '../storage/disk-files.js';
import { FileStore } from '../storage/file-store.js';
import { steadyClock as clock } from '../world/clock.js';
import { keepAuditLog } from './audit-log.js';
import { Control } from './control/control.js';
import { allowReboots } from './control/reboot.js';
import { Engine } from './engine.js';
import { LogBook } from './monitor/log-book.js';
import { SAMPLE_MS } from './monitor/vitals.js';
import { Pacer } from './pacer.js';
import { standTrial } from './reboot/trial.js';
import { Sessions } from './sessions.js';

/** Timers give way after this long, so that a backlog of them does not hold up commands. */
const TIMER_SLICE_MS = 1;

class WorldThread {
  #outgoing: FromWorld[] = [];
  #flushRequested = false;
  #running: { engine: Engine; sessions: Sessions; control: Control } | undefined;
  #closeAuditLog: (() => Promise<void>) | undefined;
  #alarm: NodeJS.Timeout | undefined;
  #alarmDue = Number.POSITIVE_INFINITY;

  constructor(private readonly port: MessagePort) {}

  readonly #pacer = new Pacer(clock, () => this.requestFlush());
  readonly #logBook = new LogBook(clock, (level, message) => this.post({ type: 'log', level, message }));

  post(message: FromWorld): void {
    this.#outgoing.push(message);
    this.requestFlush();
  }

  requestFlush(): void {
    if (this.#flushRequested) return;
    this.#flushRequested = true;
    setImmediate(() => {
      this.#pacer.spend((most) => this.#running?.sessions.flush(most) ?? 0);
      this.#flushRequested = false;
      if (this.#outgoing.length) this.port.postMessage(this.#outgoing);
      this.#outgoing = [];
      this.#setAlarm();
    });
  }

  #setAlarm(): void {
    const world = this.#running?.engine.world;
    if (!world || world.scheduler.nextDue >= this.#alarmDue) return;
    clearTimeout(this.#alarm);
    this.#alarmDue = world.scheduler.nextDue;
    const setAt = clock.now();
    this.#alarm = setTimeout(
      () => {
        const deadline = clock.now() + TIMER_SLICE_MS;
        this.#running?.engine.monitor.vitals.noteDelay(clock.now() - Math.max(setAt, this.#alarmDue));
        this.#alarmDue = Number.POSITIVE_INFINITY;
        world.runTimers(() => clock.now() < deadline);
        this.#setAlarm();
      },
      Math.max(0, Math.ceil(this.#alarmDue - clock.now())),
    );
  }

  async start({ worldDir, survivors }: WorldThreadData): Promise<void> {
    const log = this.#logBook.write;
    const readAt = Date.now();
    const files = readWorldFiles(worldDir, { cached: true });
    const { content, problems } = loadContent(worldDir, files);
    if (!content) throw new Error(`${problems.map(formatProblem).join('\n')}\nThe world did not load.`);
    const store = await FileStore.open(join(worldDir, 'saves'), { clock, log });
    const requestStop = (): void => this.post({ type: 'shutdown' });
    const seed = randomInt(2 ** 32);
    const fileSpace = new DiskFiles(join(worldDir, 'saves', 'files'));
    const engine = await Engine.start({
      content,
      files,
      fileSpace,
      store,
      clock,
      log: this.#logBook,
      seed,
      requestStop,
    });
    setInterval(() => engine.monitor.vitals.sample(), SAMPLE_MS).unref();
    const sessions = new Sessions(engine, this);
    this.#closeAuditLog = keepAuditLog(engine.world, join(worldDir, 'saves', 'audit.log'));
    const control = new Control(engine, sessions, (output) => this.post(output));
    allowReboots(engine, { worldDir, requestReboot: () => this.post({ type: 'reboot' }) });
    this.#running = { engine, sessions, control };
    // Consoles go first: if one's memo is out of date, the player who took its character takes it again.
    await control.resume(survivors?.tools ?? []);
    await sessions.resume(survivors?.sessions ?? []);
    this.port.on('message', (batch: ToWorld[]) => {
      for (const message of batch) engine.world.guard(`a ${message.type} message`, () => this.#receive(message));
      this.requestFlush();
    });
    this.post({ type: 'ready' });
    setImmediate(() => void this.#followEdits(engine, worldDir, readAt));
  }

  /** Setting the watches of a large world takes a while, so players are let in first. */
  async #followEdits({ world, reloader }: Engine, worldDir: string, readAt: number): Promise<void> {
    const { WorldWatcher } = await import('../content/world-watcher.js');
    const watcher = await WorldWatcher.start(worldDir, world.log);
    watcher.catchUp(reloader?.files.readings.keys() ?? [], readAt);
    watcher.listen((changed) => {
      if (this.#running) world.guard('a reload', () => reloader?.reload(changed));
      this.requestFlush();
    });
  }

  #receive(message: ToWorld): void {
    if (!this.#running) return;
    const { engine, sessions, control } = this.#running;
    if (message.type === 'open') sessions.open(message.id, message.address);
    else if (message.type === 'line') sessions.byId.get(message.id)?.receive(message.text);
    else if (message.type === 'client') sessions.learn(message.id, message.traits);
    else if (message.type === 'close') sessions.hangUp(message.id);
    else if (message.type === 'control-request') void control.receive(message.id, message.json);
    else if (message.type === 'control-close') control.close(message.id);
    else if (message.type === 'log') this.#logBook.keep(message.level, message.message);
    else if (message.type === 'ping') this.post({ type: 'pong' });
    else {
      this.#running = undefined;
      clearTimeout(this.#alarm);
      const handOver = async (): Promise<boolean> => {
        await sessions.handOver();
        control.handOver();
        return engine.saves.close();
      };
      void (message.reboot ? handOver() : sessions.stop())
        .finally(this.#closeAuditLog)
        .then((saved) => this.post({ type: 'stopped', saved }));
    }
  }
}

const [port, data] = [parentPort as MessagePort, workerData as WorldThreadData];
if (data.trial) port.postMessage(await standTrial(data.worldDir, Engine.start));
else {
  const thread = new WorldThread(port);
  thread.start(data).catch((error: Error) => thread.post({ type: 'failed', message: error.message }));
}
