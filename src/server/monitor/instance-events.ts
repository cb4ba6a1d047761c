import type { Run } from '../../scripting/run.js';
import type { Entity } from '../../world/entity.js';
import type { Instance } from '../../world/instance.js';
import { Ring } from './ring.js';

const MOST_EVENTS = 30;

export interface InstanceEvent {
  id: number;
  time: number;
  trigger: string;
  prog: string;
  on: Entity;
  ch: Entity | undefined;
}

/** The latest runs in each live instance. */
export class InstanceEvents {
  readonly #rings = new WeakMap<Instance, Ring<Omit<InstanceEvent, 'id'>>>();

  add(instance: Instance, { trigger, root }: Run): void {
    const ring = this.#rings.get(instance) ?? new Ring(MOST_EVENTS);
    this.#rings.set(instance, ring);
    ring.add({ time: instance.world.clock.now(), trigger, prog: root.prog.source.id, on: root.subject, ch: root.ch });
  }

  /** Newest first. */
  of(instance: Instance): InstanceEvent[] {
    return this.#rings.get(instance)?.all.reverse() ?? [];
  }
}
