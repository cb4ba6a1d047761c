import { SETTINGS_FILE } from '../settings.js';
import { FILE_LIMITS } from '../text-file.js';
import { Catalogue } from './convert/catalogue.js';
import { type Context, Entry } from './convert/entry.js';
import { convertHelp, isGreeting } from './convert/help.js';
import { draftWorld, draftZone } from './convert/world.js';
import type { RomArea } from './read/records.js';
import { toYaml } from './to-yaml.js';
import { refuse, topOf, type Warnings } from './warnings.js';

/** A file to write, with its path in the world folder. */
export interface Output {
  path: string;
  text: string;
  zone?: string;
}

export interface Plan {
  outputs: Output[];
  counts: { rooms: number; mobs: number; objects: number; progs: number };
}

export interface PlanOptions {
  hasSettings: boolean;
  /** Called as the work on each file starts. */
  onFile?: (file: string, index: number) => void;
}

const TEMPLE = 3001;

const areaOutput = (zone: string, data: object): Output => ({ path: `areas/${zone}.yaml`, text: toYaml(data), zone });

/** The loader must be able to read what is written. */
function withinLimit(output: Output, limit: number, source: string): Output {
  if (Buffer.byteLength(output.text) <= limit) return output;
  return refuse(
    topOf(source),
    `${output.path} would be over the size limit of ${limit / 2 ** 20} MiB`,
    'split the file up',
  );
}

/** A new world's settings, and a room to start in if the import has none. */
function settingsOutputs(context: Context, areas: RomArea[], hasSettings: boolean): Output[] {
  const { catalogue, warnings } = context;
  const help = areas.flatMap((area) => area.helps).findLast(({ keywords }) => isGreeting(keywords));
  if (hasSettings) {
    if (help)
      warnings.add(help.at, `${SETTINGS_FILE} is left alone; copy this help, with its credits, to its greeting`);
    return [];
  }
  const outputs: Output[] = [];
  const source = help?.at.file ?? areas[0]?.file ?? '';
  const firstRoom = areas.find((area) => area.rooms.length)?.rooms[0];
  let start = catalogue.find('room', TEMPLE) ?? (firstRoom && catalogue.keyOf(firstRoom));
  if (!start) {
    const zone = catalogue.claimZone('start');
    start = `${zone}-0`;
    outputs.push(areaOutput(zone, { zone, rooms: { [start]: { name: 'An Empty Room' } } }));
    warnings.add(topOf(source), `the import has no rooms, so the world starts in an empty one in areas/${zone}.yaml`);
  }
  const greeting = (help && convertHelp(new Entry(context, help.at, 'help'), help)[0]?.text) || undefined;
  return [
    ...outputs,
    withinLimit({ path: SETTINGS_FILE, text: toYaml({ start, greeting }) }, FILE_LIMITS.settings, source),
  ];
}

/** Works out every file that an import writes. Throws a `ProblemError` if it must be refused. */
export function planImport(areas: RomArea[], warnings: Warnings, { hasSettings, onFile }: PlanOptions): Plan {
  const context: Context = { catalogue: new Catalogue(areas, warnings), warnings };
  const drafts = draftWorld(context, areas);
  const zones = areas.map((area, index) => {
    onFile?.(area.file, index);
    const output = areaOutput(context.catalogue.zoneOf(area.file), draftZone(context, area, drafts));
    return withinLimit(output, FILE_LIMITS.area, area.file);
  });
  return {
    outputs: [...zones, ...settingsOutputs(context, areas, hasSettings)],
    counts: { rooms: drafts.rooms.size, mobs: drafts.mobs.size, objects: drafts.objects.size, progs: 0 },
  };
}
