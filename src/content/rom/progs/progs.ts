import { basename } from 'node:path';
import { stripColour } from '../../../text/colour.js';
import type { TriggerType } from '../../../world/trigger-types.js';
import { type Context, Entry } from '../convert/entry.js';
import type { MobDraft } from '../convert/mob.js';
import type { RomArea, RomProg } from '../read/records.js';
import { Line, numberIn, type Scope } from './line.js';
import { comment } from './lua.js';
import { rulesFor } from './rules.js';
import { Translation } from './translate.js';

/** Their `ch` is always a player. */
const PLAYERS_TRIGGERS: TriggerType[] = ['greet', 'grall', 'exit', 'exall', 'surrender', 'speech'];
const USES_TARGET = /\$[qQXYZ]|\b(?:has|is)target\b|\bmob\s+call\b/i;
const CALL = /\bmob\s+call?\s+['"]?(\d+)/gi;
const MOST_NAMED = 3;

export interface TranslatedProg {
  id: string;
  source: RomProg;
  text: string;
  /** Those that are neither blank nor comments. */
  lines: number;
  untranslated: number;
}

/** Who runs a prog, and when. */
interface Use {
  names: Set<string>;
  types: Set<TriggerType>;
  isCalled?: boolean;
  keepsTarget?: boolean;
}

function findUses(context: Context, progs: Map<string, RomProg>, mobs: Iterable<MobDraft>): Map<string, Use> {
  const uses = new Map([...progs.keys()].map((id): [string, Use] => [id, { names: new Set(), types: new Set() }]));
  const targeting = new Set([...progs].flatMap(([id, { code }]) => (USES_TARGET.test(code) ? id : [])));
  for (const { name, triggers = [] } of mobs) {
    const keepsTarget = triggers.some(({ prog = '' }) => targeting.has(prog));
    for (const { prog = '', type } of triggers) {
      const use = uses.get(prog);
      use?.names.add(stripColour(name));
      use?.types.add(type);
      if (use) use.keepsTarget ||= keepsTarget;
    }
  }
  for (const [id, { code, at }] of progs) {
    Object.assign(uses.get(id) ?? {}, targeting.has(id) && { keepsTarget: true });
    for (const [, vnum = ''] of code.matchAll(CALL)) {
      const called = uses.get(context.catalogue.find('prog', numberIn(vnum), at.file) ?? '');
      Object.assign(called ?? {}, { isCalled: true, keepsTarget: true });
    }
  }
  return uses;
}

function heading({ vnum, at }: RomProg, { names, types }: Use): string {
  const who = [...names].slice(0, MOST_NAMED).join(', ') + (names.size > MOST_NAMED ? ' and others' : '');
  return comment(`MOBprogram ${vnum} of ${basename(at.file)}${who && `, for ${who} (${[...types].join(', ')})`}`);
}

/** ROM's mobs hear players alone. A prog that has other uses cannot ask that itself, so its trigger does. */
function guardSpeech(mobs: Iterable<MobDraft>, asksItself: Set<string>): void {
  for (const { triggers = [] } of mobs) {
    for (const trigger of triggers) {
      if (trigger.type !== 'speech' || asksItself.has(trigger.prog ?? '')) continue;
      Object.assign(trigger, { lua: `if heeds(ch) then call("${trigger.prog}") end`, prog: undefined });
    }
  }
}

export function translateProgs(
  context: Context,
  areas: RomArea[],
  mobs: Map<string, MobDraft>,
  commands: string[],
): TranslatedProg[] {
  const progs = new Map(areas.flatMap((area) => area.progs.map((prog) => [context.catalogue.keyOf(prog), prog])));
  if (!progs.size) return [];
  const rules = rulesFor(areas, commands);
  const speechOnly = new Set<string>();
  const translated = [...findUses(context, progs, mobs.values())].map(([id, use]) => {
    const source = progs.get(id) as RomProg;
    const types = use.isCalled ? [] : [...use.types];
    const forPlayers = types.length > 0 && types.every((type) => PLAYERS_TRIGGERS.includes(type));
    const isSpeech = `${types}` === 'speech';
    if (isSpeech) speechOnly.add(id);
    const scope: Scope = { rules, locals: new Set(), forPlayers };
    const entry = new Entry(context, source.at, `MOBprogram ${source.vnum}`);
    const lines = source.code
      .trimEnd()
      .split('\n')
      .map((text, index) => new Line(scope, entry.at({ ...source.at, line: source.firstLine + index }), text.trim()));
    const translation = new Translation(scope, { isSpeech, keepsTarget: !!use.keepsTarget });
    const text = `${[heading(source, use), ...translation.lua(lines)].join('\n').trimEnd()}\n`;
    const count = lines.filter((line) => /^[^*]/.test(line.source)).length;
    return { id, source, text, lines: count, untranslated: translation.untranslated };
  });
  guardSpeech(mobs.values(), speechOnly);
  return translated;
}
