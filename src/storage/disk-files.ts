import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { FileSpace } from '../world/file-space.js';
import { Refusal } from '../world/refusal.js';

const { O_RDONLY, O_WRONLY, O_CREAT, O_TRUNC, O_NOFOLLOW = 0 } = fs.constants;

/** `saves/files/`. It follows no link, so nothing that is put there can lead a prog outside. */
export class DiskFiles extends FileSpace {
  constructor(private readonly root: string) {
    super();
  }

  /** The system's own message would name the server's folders. */
  #attempt<T>(name: string, action: () => T): T {
    try {
      return action();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (!code) throw error;
      throw new Refusal(`cannot use "${name}": ${code === 'ENOSPC' ? 'the disk is full' : code}`);
    }
  }

  size(name: string): number | undefined {
    let [path, stats]: [string, fs.Stats | undefined] = [this.root, undefined];
    for (const part of name.split('/')) {
      path = join(path, part);
      stats = this.#attempt(name, () => fs.lstatSync(path, { throwIfNoEntry: false }));
      if (!stats) return undefined;
      if (stats.isSymbolicLink()) break;
    }
    if (!stats?.isFile() || stats.nlink > 1) throw new Refusal(`"${name}" is a link or a folder, not a plain file`);
    return stats.size;
  }

  #withFile<T>(name: string, flags: number, action: (file: number) => T): T {
    return this.#attempt(name, () => {
      const file = fs.openSync(join(this.root, name), flags | O_NOFOLLOW, 0o600);
      try {
        return action(file);
      } finally {
        fs.closeSync(file);
      }
    });
  }

  read(name: string, from: number, length: number): Buffer {
    const buffer = Buffer.alloc(Math.max(0, Math.min(length, (this.size(name) ?? 0) - from)));
    if (!buffer.length) return buffer;
    return buffer.subarray(
      0,
      this.#withFile(name, O_RDONLY, (file) => fs.readSync(file, buffer, 0, buffer.length, from)),
    );
  }

  protected put(name: string, at: number, bytes: Uint8Array, truncates: boolean): void {
    const before = this.size(name);
    if (before === undefined)
      this.#attempt(name, () => fs.mkdirSync(dirname(join(this.root, name)), { recursive: true }));
    this.#withFile(name, O_WRONLY | O_CREAT | (truncates ? O_TRUNC : 0), (file) => {
      if (fs.writeSync(file, bytes, 0, bytes.length, at) === bytes.length) return;
      fs.ftruncateSync(file, before ?? 0);
      throw new Refusal(`cannot use "${name}": the disk is full`);
    });
  }

  /** Folders go with their last file, or progs could leave them without limit. */
  protected unlink(name: string): void {
    this.#attempt(name, () => {
      fs.unlinkSync(join(this.root, name));
      for (let folder = dirname(name); folder !== '.'; folder = dirname(folder)) {
        if (fs.readdirSync(join(this.root, folder)).length) break;
        fs.rmdirSync(join(this.root, folder));
      }
    });
  }

  protected *list(folder = ''): Generator<[string, number]> {
    const path = join(this.root, folder);
    const entries = fs.existsSync(path)
      ? this.#attempt(folder, () => fs.readdirSync(path, { withFileTypes: true }))
      : [];
    for (const entry of entries) {
      const name = folder + entry.name;
      if (entry.isDirectory()) yield* this.list(`${name}/`);
      else yield [name, fs.lstatSync(join(this.root, name), { throwIfNoEntry: false })?.size ?? 0];
    }
  }
}
