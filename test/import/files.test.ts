import { existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROM_LIMITS } from '../../src/content/rom/sources.js';
import { area, folderOf, imported, MILL, room, runImport } from './importing.js';

const HALL = area('#ROOMS', room(1), '#0');
const KEYED_HEADER = '#AREADATA\nName The Old Mill~\nVNUMs 100 199\nCredits { 5 10} Wren    The Old Mill~\nEnd';

test('the JSON has the counts and the warnings', async () => {
  const { stdout } = await runImport(folderOf({ 'a.are': HALL }));
  expect(stdout).toBe('{"rooms":1,"mobs":0,"objects":0,"progs":0,"progLines":0,"untranslatedLines":0,"warnings":[]}\n');
});

test('without --json the warnings go to stderr', async () => {
  const run = await runImport(folderOf({ 'a.are': HALL.replace('#$', '') }), ['a.are'], { json: false });
  expect(run.stdout).toBe('Imported 1 room, 0 mobs and 0 objects into world (2 files written, 1 warning).\n');
  expect(run.stderr).toBe('warning: a.are:4: the file does not end with #$, so it may be cut short\n');
});

test.each([
  ['CRLF', MILL.replaceAll('\n', '\r\n')],
  ['LF CR', MILL.replaceAll('\n', '\n\r')],
  ['CR', MILL.replaceAll('\n', '\r')],
  ['a final Ctrl-Z', `${MILL}\u001a`],
  ['UTF-16', Buffer.from(`\ufeff${MILL.replaceAll('\n', '\n\r')}`, 'utf16le')],
  ["the online editor's header", MILL.replace(/^.*?100 199/s, KEYED_HEADER)],
])('a file with %s reads the same', async (_, data) => {
  const [plain, variant] = [await imported({ 'mill.are': MILL }), await imported({ 'mill.are': data })];
  expect([variant.zones, variant.warnings]).toEqual([plain.zones, plain.warnings]);
});

test('a file that is not UTF-8 is read as CP1252, with a warning', async () => {
  const { rooms, warnings } = await imported({ 'a.are': Buffer.from(HALL.replace('Room 1', 'Caf\xe9'), 'latin1') });
  expect(rooms['a-1'].name).toBe('Café');
  expect(warnings).toEqual(['a.are:3: the file is not UTF-8, so it is read as CP1252; convert it if that is wrong']);
});

test("a folder's list decides what is imported, and room 3001 is the start", async () => {
  const town = area('#ROOMS', room(3001), '#0');
  const files = { 'area.lst': 'a.are\ngone.are\nTown.are\n$\n', 'a.are': HALL, 'Town.are': town, 'b.are': 'draft' };
  const { settings, warnings } = await imported(files);
  expect(settings.start).toBe('town-3001');
  expect(warnings).toEqual([
    'area.lst:2: there is no file "gone.are"; skipped',
    'b.are:1: area.lst does not name this file; skipped',
  ]);
});

test('files with like names and vnums each keep their own', async () => {
  const loop = area('#ROOMS', room(1, 'D0 ~ ~ 0 0 1'), '#0');
  const { zones, warnings } = await imported({ 'Old Café.are': loop, 'old-cafe.are': loop });
  expect(zones.map(({ rooms }) => Object.values(rooms)[0].exits.north.to)).toEqual(['old-cafe-1', 'old-cafe_2-1']);
  expect(warnings).toEqual(['old-cafe.are:3: room 1 is also at Old Café.are:3; both are kept']);
});

test('an import without rooms gets one to start in', async () => {
  const { settings, counts, warnings } = await imported({ 'help.are': '#HELPS 0 MILL~ It grinds.~ 0 $~ #$' });
  expect([settings.start, counts.rooms]).toEqual(['start-0', 0]);
  expect(warnings).toEqual([
    'help.are:1: the import has no rooms, so the world starts in an empty one in areas/start.yaml',
  ]);
});

test.each([
  [
    area('#ROOMS', '#1 Hall~ ~ 0 0 x S #0'),
    'b.are:3:16: error: in room 1, expected the sector (a number) but found "x S #0"',
  ],
  ['#ROOMS\n#1 Hall', 'b.are:2:4: error: in room 1, expected the name, ending in ~, but found "Hall"'],
  [area('#ROOMS', room(2), room(2), '#0'), 'b.are:4:1: error: room 2 is also on line 3; renumber one of them'],
  ['', 'b.are:1:1: error: this is not a ROM area: it has no section such as #AREA or #ROOMS'],
])('a refusal names the cause and writes nothing: %j', async (text, error) => {
  const { code, world, stdout, stderr } = await runImport(folderOf({ 'a.are': HALL, 'b.are': text }));
  expect([code, stdout, stderr, existsSync(world)]).toEqual([1, '', `${error}\nNothing was written.\n`, false]);
});

test('a file over the limit is refused', async () => {
  const dir = folderOf({ 'a.are': '' });
  truncateSync(join(dir, 'a.are'), ROM_LIMITS.file + 1);
  expect((await runImport(dir)).stderr).toContain('a.are:1:1: error: the file is over the size limit of 8 MiB');
});

test('only --force overwrites an area, and nothing overwrites the settings', async () => {
  const dir = folderOf({ 'a.are': HALL, 'mill.are': MILL });
  const { world } = await runImport(dir, ['mill.are']);
  const edited = ['areas/mill.yaml', 'mudlark.yaml'].map((file) => join(world, file));
  for (const file of edited) writeFileSync(file, '# mine');

  const refused = await runImport(dir);
  expect(refused.stderr).toContain(
    'mill.yaml:1:1: error: this file already exists, like 1 other; add --force to overwrite',
  );
  expect([refused.code, readdirSync(join(world, 'areas'))]).toEqual([1, ['mill.yaml']]);

  expect((await runImport(dir, ['.'], { force: true })).code).toBe(0);
  expect(edited.map((file) => readFileSync(file, 'utf8').split('\n')[0])).toEqual(['zone: mill', '# mine']);
});

test('a zone that another file defines is refused', async () => {
  const dir = folderOf({ 'a.are': HALL, 'mill.are': MILL });
  const { world } = await runImport(dir, ['a.are']);
  writeFileSync(join(world, 'areas/mine.yaml'), 'zone: mill\n');
  expect((await runImport(dir, ['mill.are'])).stderr).toContain(
    'mine.yaml:1:1: error: this file already defines zone mill',
  );
});
