import type { ItemType } from '../../world/vocabulary.js';
import { SETTINGS_FILE } from '../settings.js';
import { FILE_LIMITS } from '../text-file.js';
import { Catalogue } from './convert/catalogue.js';
import { type Context, Entry } from './convert/entry.js';
import { convertHelp, isGreeting } from './convert/help.js';
import type { Drafts } from './convert/resets.js';
import { attachSpecials, draftWorld, draftZone } from './convert/world.js';
import { translateProgs } from './progs/progs.js';
import { readSpecialProgs } from './progs/specials.js';
import type { RomArea } from './read/records.js';
import { toYaml } from './to-yaml.js';
import { refuse, topOf, type Warnings } from './warnings.js';

/** A file to write, with its path in the world folder. */
export interface Output {
  path: string;
  text: string;
  zone?: string;
  prog?: string;
  /** Other imports write it too, so a world that has it keeps its own. */
  isShared?: boolean;
}

export interface Plan {
  outputs: Output[];
  counts: { rooms: number; mobs: number; objects: number; progs: number };
  /** Of MOBprograms. */
  lines: { all: number; untranslated: number };
}

export interface PlanOptions {
  hasSettings: boolean;
  /** The names of the commands that a prog can give. */
  commands: string[];
  /** Called as the work on each file starts. */
  onFile?: (file: string, index: number) => void;
}

const TEMPLE = 3001;
/** The school's banner, vest, sword and shield. */
const OUTFIT: [vnum: number, type: ItemType][] = [
  [3716, 'light'],
  [3703, 'armor'],
  [3702, 'weapon'],
  [3704, 'armor'],
];
const TOWN_MAP = 3162;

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

/** What ROM gives a new character. Other areas use the same vnums for other things, so the types must agree too. */
function outfitOf({ catalogue }: Context, { objects }: Drafts): string[] | undefined {
  const keys = OUTFIT.map(([vnum]) => catalogue.find('object', vnum) ?? '');
  const isSchool = keys.every((key, index) => objects.get(key)?.type === OUTFIT[index]?.[1]);
  return isSchool ? keys.concat(catalogue.find('object', TOWN_MAP) ?? []) : undefined;
}

/** A new world's settings, and a room to start in if the import has none. */
function settingsOutputs(context: Context, areas: RomArea[], drafts: Drafts, hasSettings: boolean): Output[] {
  const { catalogue, warnings } = context;
  const help = areas.flatMap((area) => area.helps).findLast(({ keywords }) => isGreeting(keywords));
  const outfit = outfitOf(context, drafts);
  if (hasSettings) {
    if (outfit)
      warnings.add(
        topOf(areas[0]?.file ?? ''),
        `${SETTINGS_FILE} is left alone; for ROM's starting gear, add outfit: [${outfit.join(', ')}]`,
      );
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
    withinLimit({ path: SETTINGS_FILE, text: toYaml({ start, outfit, greeting }) }, FILE_LIMITS.settings, source),
  ];
}

/** Works out every file that an import writes. Throws a `ProblemError` if it must be refused. */
export function planImport(areas: RomArea[], warnings: Warnings, { hasSettings, commands, onFile }: PlanOptions): Plan {
  const context: Context = { catalogue: new Catalogue(areas, warnings), warnings };
  const drafts = draftWorld(context, areas);
  const progs = translateProgs(context, areas, drafts.mobs, commands);
  const progOutputs = progs.map(({ id, source: { at }, text }) =>
    withinLimit(
      { path: `progs/${context.catalogue.zoneOf(at.file)}/${id}.lua`, text, prog: id },
      FILE_LIMITS.prog,
      at.file,
    ),
  );
  const specials = [...readSpecialProgs(attachSpecials(context, areas, drafts))].map(
    ([id, text]): Output => ({ path: `progs/rom-specials/${id}.lua`, text, prog: id, isShared: true }),
  );
  const socialNames = new Set<string>();
  const zones = areas.map((area, index) => {
    onFile?.(area.file, index);
    const output = areaOutput(context.catalogue.zoneOf(area.file), draftZone(context, area, drafts, socialNames));
    return withinLimit(output, FILE_LIMITS.area, area.file);
  });
  return {
    outputs: [...zones, ...progOutputs, ...specials, ...settingsOutputs(context, areas, drafts, hasSettings)],
    counts: { rooms: drafts.rooms.size, mobs: drafts.mobs.size, objects: drafts.objects.size, progs: progs.length },
    lines: {
      all: progs.reduce((sum, { lines }) => sum + lines, 0),
      untranslated: progs.reduce((sum, { untranslated }) => sum + untranslated, 0),
    },
  };
}
