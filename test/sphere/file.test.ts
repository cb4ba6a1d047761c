import { existsSync, linkSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { DiskFiles } from '../../src/storage/disk-files.js';
import { FILE_QUOTA, MemoryFiles } from '../../src/world/file-space.js';
import { tempDir } from '../support/server-process.js';
import { simulate, yardWorld } from '../support/world.js';

describe.each([
  ['on disk', () => new DiskFiles(join(tempDir(), 'files'))],
  ['in memory', () => new MemoryFiles()],
])('FILE %s', (_, space) => {
  async function withLines() {
    const game = await simulate(yardWorld(), { fileSpace: space() });
    game.lua(
      'FILE.OPEN("a.txt") FILE.WRITELINE("one") FILE.WRITE("twö\\r\\n") FILE.WRITECHR(65) FILE.WRITELINE("") FILE.FLUSH()',
    );
    return game;
  }

  it('reads by line, by byte and by position', async () => {
    const { lua } = await withLines();
    expect(lua('{ FILE.INUSE, FILE.LENGTH, FILE.ISEOF, FILE.FILELINES("a.txt"), FILE.FILEEXIST("b.txt") }')).toBe(
      '{false, -1, true, 3, false}',
    );
    expect(
      lua(
        'FILE.OPEN("./x/../a.txt") return { FILE.FILEPATH, FILE.READLINE(2), FILE.READLINE(0), FILE.POSITION, FILE.LENGTH, FILE.READLINE(4) }',
      ),
    ).toBe('{"a.txt", "twö", "A", 0, 12}');
    expect(
      lua(
        'FILE.OPEN("a.txt") return { FILE.READBYTE(2), FILE.READCHAR(), FILE.READBYTE(10) or "short", FILE.SEEK("END"), FILE.ISEOF, FILE.SEEK("BEGIN"), FILE.SEEK(99) }',
      ),
    ).toBe('{"on", 101, "short", 12, true, 0, 12}');
  });

  it.each([
    ['', '13 one'],
    ['FILE.MODE.CREATE = 1', '1 X'],
    ['FILE.MODE.APPEND = false', '12 Xne'],
    ['FILE.MODE.APPEND, FILE.MODE.READFLAG = 0, 0', '1 X'],
    ['FILE.MODE.APPEND, FILE.MODE.WRITEFLAG = 0, 0', '12 one'],
    ['FILE.MODE.CREATE = 1 FILE.MODE.SETDEFAULT()', '13 one'],
  ])('writes as the modes say: %s', async (modes, expected) => {
    const { lua } = await withLines();
    lua(`${modes} FILE.OPEN("a.txt") FILE.WRITE("X")`);
    expect(lua('FILE.OPEN("a.txt") return FILE.LENGTH .. " " .. FILE.READLINE(1)')).toBe(expected);
  });

  it('leaves a byte-order mark out of the first line', async () => {
    const { lua } = await withLines();
    lua('FILE.OPEN("b.txt") FILE.WRITE("\\u{feff}one\\r\\ntwo")');
    expect(lua('FILE.OPEN("b.txt") return { FILE.READLINE(1) == "one", FILE.FILELINES("b.txt") }')).toBe('{true, 2}');
  });

  it('gives each run one file of its own', async () => {
    const { lua, advance } = await withLines();
    lua('FILE.OPEN("a.txt") wait(1) VAR.seen = { FILE.FILEPATH, (FILE.OPEN("b.txt")), FILE.DELETEFILE("a.txt") }');
    expect(lua('FILE.OPEN("sub/b.txt") FILE.CLOSE() return FILE.DELETEFILE("sub/b.txt")')).toBe('true');
    await advance(1000);
    expect(lua('VAR.seen')).toBe('{"a.txt", false, false}');
    expect(lua('FILE.OPEN("a.txt") FILE.MODE.CREATE = 1')).toContain('the modes cannot change');
    expect(lua('FILE.WRITE("x")')).toContain('no file is open');
    expect(lua('FILE.MODE.APPEND = 0 return select(2, FILE.OPEN("c.txt"))')).toBe('there is no file "c.txt"');
  });

  it('keeps to its quota, and has room again after a deletion', () => {
    const files = space();
    const full = Buffer.alloc(FILE_QUOTA.fileBytes);
    for (let n = 0; n < FILE_QUOTA.totalBytes / full.length; n++) files.write(`${n}`, 0, full);
    expect(() => files.write('0', full.length, Buffer.of(1))).toThrow('would be over 1048576 bytes');
    expect(() => files.write('more', 0, Buffer.of(1))).toThrow('the files together');
    files.remove('0');
    for (let n = FILE_QUOTA.totalBytes / full.length; n <= FILE_QUOTA.files; n++) files.write(`${n}`, 0, Buffer.of(1));
    expect(() => files.write('more', 0, Buffer.of())).toThrow('there are 1000 files already');
  });
});

it('stays inside its folder, whatever the name', async () => {
  const saves = tempDir();
  const [root, secret] = [join(saves, 'files'), join(saves, 'secret')];
  mkdirSync(root);
  writeFileSync(secret, 'kept\n');
  symlinkSync(secret, join(root, 'soft'));
  symlinkSync(saves, join(root, 'up'));
  symlinkSync(join(saves, 'new'), join(root, 'dangling'));
  linkSync(secret, join(root, 'hard'));
  const { lua } = await simulate(yardWorld(), { fileSpace: new DiskFiles(root) });
  const names = [
    '../secret',
    '..\\secret',
    'a/../../secret',
    secret,
    'C:\\secret',
    'soft',
    'hard',
    'up/secret',
    'up/new',
    'dangling',
    'a\0b',
    '',
    '.',
    'con',
    'x'.repeat(999),
  ];
  for (const name of names) {
    const quoted = JSON.stringify(name).replace('\\u0000', '\\0');
    expect(
      lua(
        `FILE.MODE.CREATE = 1 return { (FILE.OPEN(${quoted})), (FILE.FILELINES(${quoted})), (FILE.DELETEFILE(${quoted})) }`,
      ),
      name,
    ).toBe('{false, 0, false}');
  }
  expect([readFileSync(secret, 'utf8'), existsSync(join(saves, 'new')), readdirSync(root).length]).toEqual([
    'kept\n',
    false,
    4,
  ]);
});
