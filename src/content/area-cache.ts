/** Parsing YAML is most of a boot, so each area's reading is kept as JSON under `saves/cache/`. It can always be deleted. */
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type AreaFile, readArea } from './area-file.js';
import { ProblemError } from './problem.js';
import type { KeyKind } from './schema/fields.js';
import { decodeText, FILE_LIMITS, readBytes } from './text-file.js';
import type { KeyUse } from './yaml/shaper.js';

/** `inside` is a position in `defined`, or -1. */
type PackedUse = [kind: KeyKind, key: string, line: number, column: number, inside: number];
type Packed = Omit<AreaFile, 'defined' | 'used'> & { code: string; defined: PackedUse[]; used: PackedUse[] };

const digestOf = (data: string | Buffer): string => createHash('sha1').update(data).digest('hex');

let codeDigest: string | undefined;

/** Of all the code that a reading depends on, so that no other version's cache is ever believed. */
function versionOfCode(): string {
  if (codeDigest) return codeDigest;
  const root = fileURLToPath(new URL('..', import.meta.url));
  const hash = createHash('sha1').update(readFileSync(join(root, '../package.json')));
  for (const folder of ['content', 'content/schema', 'content/yaml', 'text', 'world'])
    for (const name of readdirSync(join(root, folder)).sort())
      if (/\.[jt]s$/.test(name)) hash.update(readFileSync(join(root, folder, name)));
  codeDigest = hash.digest('hex');
  return codeDigest;
}

function pack(area: AreaFile): Packed {
  const positions = new Map<KeyUse | undefined, number>(area.defined.map((use, index) => [use, index]));
  const packUse = (use: KeyUse): PackedUse => [
    use.kind,
    use.key,
    use.line,
    use.column,
    positions.get(use.inside) ?? -1,
  ];
  return { ...area, code: versionOfCode(), defined: area.defined.map(packUse), used: area.used.map(packUse) };
}

function unpack({ code: _code, ...packed }: Packed): AreaFile {
  const { file } = packed;
  const defined: KeyUse[] = [];
  const unpackUse = (use: PackedUse): KeyUse => ({
    kind: use[0],
    key: use[1],
    inside: use[4] < 0 ? undefined : defined[use[4]],
    file,
    line: use[2],
    column: use[3],
  });
  for (const use of packed.defined) defined.push(unpackUse(use));
  return { ...packed, defined, used: packed.used.map(unpackUse) };
}

/** Reads area files, and parses none whose text it has seen. With no `folder` it remembers in memory alone. */
export class AreaCache {
  readonly #latest = new Map<string, AreaFile>();

  constructor(
    private readonly root: string,
    readonly folder?: string,
  ) {}

  /** Reads the file, or `text` in its place. */
  read(file: string, text?: string): AreaFile {
    const content = text ?? this.#onDisk(file);
    if (content === undefined) return readArea(this.root, file);
    const digest = digestOf(content);
    const latest = this.#latest.get(file);
    if (latest?.digest === digest) return latest;
    const area = this.#load(file, digest) ?? this.#parse(file, content, digest);
    this.#latest.set(file, area);
    return area;
  }

  /** `readArea` says why a file cannot be read. */
  #onDisk(file: string): Buffer | undefined {
    try {
      return readBytes(this.root, file, FILE_LIMITS.area);
    } catch (error) {
      if (error instanceof ProblemError) return undefined;
      throw error;
    }
  }

  #pathOf(file: string): string | undefined {
    return this.folder && join(this.folder, `${digestOf(file)}.area`);
  }

  #load(file: string, digest: string): AreaFile | undefined {
    const path = this.#pathOf(file);
    try {
      const packed: Packed | undefined = path && JSON.parse(readFileSync(path, 'utf8'));
      return packed?.digest === digest && packed.code === versionOfCode() ? unpack(packed) : undefined;
    } catch {
      return undefined;
    }
  }

  #parse(file: string, content: string | Buffer, digest: string): AreaFile {
    const text = typeof content === 'string' ? content : decodeText(content);
    const area = { ...readArea(this.root, file, text), digest };
    const path = this.#pathOf(file);
    if (!this.folder || !path || area.problems.length) return area;
    const json = JSON.stringify(pack(area));
    try {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      writeFileSync(`${path}.tmp`, json);
      renameSync(`${path}.tmp`, path);
    } catch {
      // A full disk makes the next boot slower, and nothing worse.
    }
    // The parser's strings are slices that would keep the file's whole text alive.
    return unpack(JSON.parse(json));
  }
}
