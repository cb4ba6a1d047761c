import { Entity } from './entity.js';
import type { Player } from './player.js';

/** Players who fight together and share what they earn. It lasts while two of them are in the game. */
export class Party extends Entity {
  readonly kind = 'party';
  /** The leader comes first. */
  readonly members: Player[];

  constructor(leader: Player) {
    super(leader.world);
    this.members = [leader];
    leader.party = this;
  }

  get leader(): Player {
    return this.members[0] as Player;
  }

  get key(): string {
    return String(this.gid);
  }

  get name(): string {
    return `${this.leader.name}'s group`;
  }

  /** A party is not saved. */
  override changed(): void {}
}
