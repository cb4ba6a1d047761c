import type { TriggerDef } from './definitions.js';
import type { Sector } from './vocabulary.js';

/** Something that can be mined, fished or gathered in a zone. */
export interface ResourceDef {
  object: string;
  skill: string;
  /** Dice. */
  amount: string;
  /** Seconds. */
  regrow: number;
  weight: number;
  minimum: number;
  difficulty?: number;
  tool?: string;
  rooms: string[];
  sectors: Sector[];
  triggers: TriggerDef[];
}
