import { Account } from '../world/account.js';
import type { Entity } from '../world/entity.js';
import { Player } from '../world/player.js';
import { Room } from '../world/room.js';
import type { Timer } from '../world/scheduler.js';
import { World } from '../world/world.js';
import { Zone } from '../world/zone.js';
import { Documents } from './documents.js';
import { type Document, type DocumentKind, FORMAT, nameAt, UnreadableDocument } from './records.js';
import { restoreTags } from './restore.js';
import { accountDocument, characterDocument } from './snapshot.js';
import type { Store } from './store.js';
import { ZoneSaves } from './zone-saves.js';

const COMMIT_INTERVAL_MS = 500;

/** Keeps the store up with the world. */
export class Saves {
  readonly documents: Documents;
  readonly zones: ZoneSaves;
  /** Why the last commit failed, until one succeeds. */
  failure: string | undefined;
  /** Called when saving starts to fail, and when it works again. */
  onHealthChange: (() => void) | undefined;
  #current: Promise<unknown> = Promise.resolve();
  #next: Promise<boolean> | undefined;
  /** Commits at intervals. Once it is ended, only `commit` does. */
  timer: Timer | undefined;

  constructor(
    private readonly world: World,
    store: Store,
  ) {
    this.documents = new Documents(store);
    this.zones = new ZoneSaves(world, this.documents);
  }

  /** Puts the saved VARs and zones into a world that has its definitions, and commits from then on. */
  async start(): Promise<void> {
    const { world } = this;
    const saved = await this.#readOrSetAside('world', '');
    if (saved) world.calendar.epoch = saved.calendarEpoch;
    else world.unsaved.add(world);
    restoreTags(world.vars, saved?.vars);
    for await (const [name, { state }] of this.#readAll('slice')) world.slices = { ...world.slices, [name]: state };
    for await (const [key, document] of this.#readAll('zone')) this.zones.load(key, document);
    this.timer = world.scheduler.after(COMMIT_INTERVAL_MS, undefined, 'commit', (timer) => {
      timer.start(COMMIT_INTERVAL_MS);
      if (world.unsaved.size || world.unsavedSlices.size || this.documents.hasStaged) void this.commit();
    });
  }

  async *#readAll<Kind extends 'slice' | 'zone'>(kind: Kind): AsyncGenerator<[string, Document<Kind>]> {
    for (const path of await this.documents.store.list(`${kind}s`)) {
      const name = nameAt(kind, path);
      const document = name && (await this.#readOrSetAside(kind, name));
      if (document) yield [name, document];
    }
  }

  async #readOrSetAside<Kind extends DocumentKind>(kind: Kind, name: string): Promise<Document<Kind> | undefined> {
    try {
      return await this.documents.read(kind, name);
    } catch (error) {
      if (!(error instanceof UnreadableDocument) || error.mayBeSound) throw error;
      this.world.log('error', error.message);
      return undefined;
    }
  }

  /** Records an entity as it is now. Call it for one that is about to leave the game. */
  capture(entity: Entity | World): void {
    const { documents } = this;
    if (entity instanceof World)
      documents.stage('world', '', {
        format: FORMAT,
        calendarEpoch: entity.calendar.epoch,
        vars: entity.vars.entries(),
      });
    else if (entity.ingame) this.#captureEntity(entity);
    this.world.unsaved.delete(entity);
  }

  #captureEntity(entity: Entity): void {
    const { documents } = this;
    if (entity instanceof Player) documents.stage('character', entity.name, characterDocument(entity));
    else if (entity instanceof Account) documents.stage('account', entity.name, accountDocument(entity));
    else if (entity instanceof Room) this.zones.updateRoom(entity);
    else if (entity instanceof Zone) this.zones.updateZone(entity);
  }

  /** Resolves once everything up to now is on the disk, or with false if it could not be written. */
  commit(): Promise<boolean> {
    // This runs between turns, never inside one, so no commit holds half of an action.
    this.#next ??= this.#current.then(() => {
      this.#current = this.#next ?? this.#current;
      this.#next = undefined;
      return this.#commitNow();
    });
    return this.#next;
  }

  async #commitNow(): Promise<boolean> {
    const { world } = this;
    try {
      for (const entity of world.unsaved) this.capture(entity);
      for (const name of world.unsavedSlices)
        this.documents.stage('slice', name, { format: FORMAT, state: { ...world.slices?.[name] } });
      world.unsavedSlices.clear();
      this.zones.stage();
      await this.documents.commit();
    } catch (error) {
      this.#noteOutcome((error as Error).message);
      return false;
    }
    this.#noteOutcome(undefined);
    return true;
  }

  #noteOutcome(failure: string | undefined): void {
    const isNews = !failure !== !this.failure;
    this.failure = failure;
    if (!isNews) return;
    if (failure)
      this.world.log('error', `saving failed, and will be tried again; the last good save is kept: ${failure}`);
    else this.world.log('info', 'saving works again');
    this.onHealthChange?.();
  }

  async close(): Promise<boolean> {
    const saved = await this.commit();
    await this.documents.store.close();
    return saved;
  }
}
