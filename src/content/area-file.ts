import { isScalar } from 'yaml';
import type { ProgSource, ZoneDef } from '../world/definitions.js';
import {
  needsPhrase,
  phraseKinds,
  phraseMistake,
  TRIGGER_TYPES,
  type TriggerHolder,
  type TriggerType,
} from '../world/trigger-types.js';
import { areaSchema } from './schema/area.js';
import { FILE_LIMITS, readText } from './text-file.js';
import { readYaml, type YamlReading } from './yaml/read-yaml.js';
import type { Shaper, Titled } from './yaml/shaper.js';
import { offsetOf, type YamlFile } from './yaml/yaml-file.js';

export interface AreaFile extends YamlReading<ZoneDef> {
  file: string;
  /** The line that names the zone. */
  zoneLine: number;
  /** Of its text, if it came through an `AreaCache`. */
  digest?: string;
  /** Its inline Lua. */
  progs: ProgSource[];
}

interface WrittenTrigger {
  type?: TriggerType;
  phrase?: string;
  prog?: string;
  lua?: string;
}

function checkTrigger(yaml: YamlFile, shaper: Shaper, { value, within }: Titled): void {
  const { type, phrase, prog, lua } = value as WrittenTrigger;
  const at = (field: string): number => offsetOf(shaper.sourceOf(value, field));
  if (!type) return;
  if (prog !== undefined && lua !== undefined)
    yaml.report(at('lua'), 'a trigger has both `prog` and `lua`', 'keep one');
  if (!shaper.sourceOf(value, 'prog') && lua === undefined) {
    yaml.report(at('type'), 'this trigger runs nothing', 'add `prog: ID` or `lua: CODE`');
  }
  const holder = (within === 'area' ? 'zone' : within) as TriggerHolder | 'event set';
  const kinds = phraseKinds(type, holder);
  const kind = kinds.find((each) => !phrase || !phraseMistake(each, phrase)) ?? kinds[0];
  if (!kind) {
    const allowed = TRIGGER_TYPES.filter((other) => phraseKinds(other, holder).length);
    yaml.report(at('type'), `${holder}s have no ${type} trigger`, `use one of: ${allowed.join(', ')}`);
    return;
  }
  if (!phrase && needsPhrase(kind))
    yaml.report(at('type'), `a ${type} trigger needs a phrase`, `it must be ${phraseMistake(kind, '')}`);
  if (phrase && phrase !== '*' && kind === 'mob key')
    shaper.used.push({ kind: 'mob', key: phrase.toLowerCase(), ...yaml.place(at('phrase')) });
  const mistake = phrase ? phraseMistake(kind, phrase) : undefined;
  if (mistake) yaml.report(at('phrase'), `"${phrase}" is no phrase for this trigger`, `it must be ${mistake}`);
}

/** Makes a prog of a trigger's inline Lua, named after its place. */
function extractInlineProg(yaml: YamlFile, shaper: Shaper, { value }: Titled): ProgSource[] {
  const { lua } = value as WrittenTrigger;
  if (lua === undefined) return [];
  const node = shaper.sourceOf(value, 'lua');
  const { file, line, column } = yaml.place(offsetOf(node));
  const isBlock = isScalar(node) && node.type?.startsWith('BLOCK');
  const id = `${file}:${line}:${column}`;
  value.prog = id;
  delete value.lua;
  return [{ id, code: lua, file, line: isBlock ? line + 1 : line }];
}

/** `observe` sees the file as it is written, even if it has errors, once each trigger has its `prog`. */
export function readArea(
  worldDir: string,
  file: string,
  text?: string,
  observe?: (yaml: YamlFile, shaper: Shaper) => void,
): AreaFile {
  const progs: ProgSource[] = [];
  let zoneLine = 1;
  const read = (): string => text ?? readText(worldDir, file, FILE_LIMITS.area);
  const reading = readYaml(file, read, areaSchema, (yaml, shaper) => {
    for (const titled of shaper.titled) {
      if (titled.title === 'area') zoneLine = yaml.place(offsetOf(shaper.sourceOf(titled.value, 'zone'))).line;
      if (titled.title !== 'trigger') continue;
      checkTrigger(yaml, shaper, titled);
      progs.push(...extractInlineProg(yaml, shaper, titled));
    }
    observe?.(yaml, shaper);
  });
  return { ...reading, file, zoneLine, progs };
}
