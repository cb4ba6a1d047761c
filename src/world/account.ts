import { Entity } from './entity.js';
import type { World } from './world.js';

/** What one person logs in to. It is named after its first character. */
export class Account extends Entity {
  readonly kind = 'account';

  constructor(
    world: World,
    readonly name: string,
    public passwordHash: string,
    readonly characters: string[],
  ) {
    super(world);
  }

  get key(): string {
    return this.name.toLowerCase();
  }
}
