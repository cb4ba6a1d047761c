// 1,000 bots spread across the big world, with saves and mobs running.
import { againstFloor } from '../load/against-floor.mjs';
import { options, sized } from '../support/options.mjs';
import { generatedWorld } from '../world/folders.mjs';

export const measure = () =>
  againstFloor(
    generatedWorld(),
    { bots: options.bots ?? sized(1000, 30), seconds: sized(60, 2) },
    { cpu: 6, p99: 10, resident: 600 },
  );
