// 1,000 bots that all start in one room of imported stock ROM.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { againstFloor } from '../load/against-floor.mjs';
import { options, sized } from '../support/options.mjs';
import { skipped } from '../support/rows.mjs';
import { runCommand } from '../support/servers.mjs';
import { newFolder } from '../world/folders.mjs';
import { SETTINGS, writeFiles } from '../world/generate.mjs';

export async function measure() {
  if (!options.rom) return [skipped('needs --rom PATH/area.lst; Mudlark has no ROM areas')];
  const dir = newFolder();
  await runCommand(['import', 'rom', options.rom, '--world', dir]);
  const settings = parse(readFileSync(join(dir, 'mudlark.yaml'), 'utf8'));
  writeFiles(dir, { 'mudlark.yaml': { ...settings, passwordCost: SETTINGS.passwordCost } });
  return againstFloor(dir, { bots: sized(1000, 30), seconds: sized(60, 2) }, { p99: 40 });
}
