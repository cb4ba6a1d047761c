/** A named place where progs can have mobs appear. */
export interface SpawnDef {
  room: string;
  mob?: string;
  package?: string;
  count: number;
}

/** Kinds of mob to choose among. */
export interface PackageDef {
  mobs: { mob: string; weight: number }[];
}
