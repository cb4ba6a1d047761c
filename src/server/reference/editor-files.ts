import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { areaSchema } from '../../content/schema/area.js';
import { settingsSchema } from '../../content/schema/settings.js';
import { SETTINGS_FILE } from '../../content/settings.js';
import { decodeText } from '../../content/text-file.js';
import { editorSchema } from './json-schema.js';
import { luaDefinitions } from './lua-definitions.js';

const AREA_SCHEMA = 'editor/area.schema.json';
const SETTINGS_SCHEMA = 'editor/settings.schema.json';

const asJson = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

/** These are ours, and are written afresh each time. */
export const GENERATED_FILES: Record<string, () => string> = {
  [AREA_SCHEMA]: () => asJson(editorSchema(areaSchema)),
  [SETTINGS_SCHEMA]: () => asJson(editorSchema(settingsSchema)),
  'editor/mudlark.lua': luaDefinitions,
};

/** These files are the builder's, and only gain what they lack. */
const EDITOR_SETTINGS: Record<string, object> = {
  '.luarc.json': {
    'runtime.version': 'Lua 5.4',
    'runtime.builtin': { debug: 'disable', io: 'disable', package: 'disable' },
    'workspace.library': ['editor'],
    // A run's globals are its own, and the definitions bring back the names of Lua 5.1.
    'diagnostics.disable': ['lowercase-global', 'deprecated'],
  },
  '.vscode/settings.json': {
    'yaml.schemas': {
      [`./${AREA_SCHEMA}`]: ['areas/**/*.yaml', 'areas/**/*.yml'],
      [`./${SETTINGS_SCHEMA}`]: [SETTINGS_FILE],
    },
  },
};

const isRecord = (value: unknown): value is Record<string, unknown> => value?.constructor === Object;

function withMissing(theirs: unknown, ours: unknown): unknown {
  if (Array.isArray(theirs) && Array.isArray(ours)) return [...new Set([...theirs, ...ours])];
  if (!isRecord(theirs) || !isRecord(ours)) return theirs === undefined ? ours : theirs;
  const merged = Object.entries(ours).map(([name, value]) => [name, withMissing(theirs[name], value)]);
  return { ...theirs, ...Object.fromEntries(merged) };
}

/** Nothing if it is not plain JSON, since writing it back would lose its comments. */
function readEditorSettings(path: string): object | undefined {
  const text = existsSync(path) ? decodeText(readFileSync(path)).trim() : '';
  try {
    const settings: unknown = JSON.parse(text || '{}');
    return isRecord(settings) ? settings : undefined;
  } catch {
    return undefined;
  }
}

/** Writes the schemas, the Lua definitions and the settings that name them. Gives what the builder must do by hand. */
export function writeEditorFiles(worldDir: string): string[] {
  const write = (file: string, text: string): void => {
    mkdirSync(dirname(join(worldDir, file)), { recursive: true });
    writeFileSync(join(worldDir, file), text);
  };
  for (const [file, generate] of Object.entries(GENERATED_FILES)) write(file, generate());
  return Object.entries(EDITOR_SETTINGS).flatMap(([file, ours]) => {
    const theirs = readEditorSettings(join(worldDir, file));
    if (!theirs) return `${file} is not plain JSON, so it was left alone. It should hold:\n${asJson(ours)}`;
    const merged = asJson(withMissing(theirs, ours));
    if (merged !== asJson(theirs)) write(file, merged);
    return [];
  });
}
