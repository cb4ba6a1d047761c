/** Goals as area files define them. */

export const GOAL_LIMITS = { tasks: 200, hints: 31, kills: 20, objects: 20, seconds: 31_536_000 } as const;

export interface RewardDef {
  exp: number;
  gold: number;
  qp: number;
  trains: number;
  practices: number;
  objects: string[];
}

/** What goals and tasks have in common. */
export interface Undertaking {
  name: string;
  desc: string;
  hidden: boolean;
  /** Seconds allowed, from its opening. */
  time?: number;
  /** What the player is told on completing it. */
  done: string;
  reward?: RewardDef;
}

export interface TaskDef extends Undertaking {
  /** Progress is saved under this, so tasks can be reworded and reordered. */
  id: string;
  optional: boolean;
  kills: { mob: string; count: number }[];
  hints: string[];
}

export interface GoalDef extends Undertaking {
  ordered: boolean;
  automatic: boolean;
  manual: boolean;
  repeatable: boolean;
  tasks: TaskDef[];
}
