// 5,000 bots spread across the big world, for five minutes.
import { againstFloor } from '../load/against-floor.mjs';
import { sized } from '../support/options.mjs';
import { generatedWorld } from '../world/folders.mjs';

export const measure = () =>
  againstFloor(generatedWorld(), { bots: sized(5000, 150), seconds: sized(300, 2) }, { p99: 25 });
