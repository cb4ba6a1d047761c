/** The files that progs keep with `FILE`. Nothing stays open between calls, so a waiting run holds nothing. */
import { posix } from 'node:path';
import { Refusal } from './refusal.js';

export const FILE_QUOTA = { fileBytes: 1_048_576, totalBytes: 64 * 1_048_576, files: 1000, depth: 4 } as const;

const PART = /^[\p{L}\p{N}_][\p{L}\p{N}_ .-]{0,63}(?<![ .])$/u;
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** The one spelling of a name that stays inside the folder, or nothing if it does not. */
export function safeFileName(given: string): string | undefined {
  const parts = given.length > 300 ? [''] : posix.normalize(given.replaceAll('\\', '/')).split('/');
  const isSafe = parts.length <= FILE_QUOTA.depth && parts.every((part) => PART.test(part) && !DEVICE.test(part));
  return isSafe ? parts.join('/') : undefined;
}

/** Names must come from `safeFileName`. What cannot be done is a `Refusal`. */
export abstract class FileSpace {
  #sizes: Map<string, number> | undefined;
  #total = 0;

  /** Absent if there is no such file. */
  abstract size(name: string): number | undefined;
  abstract read(name: string, from: number, length: number): Buffer;
  protected abstract put(name: string, at: number, bytes: Uint8Array, truncates: boolean): void;
  protected abstract unlink(name: string): void;
  protected abstract list(): Iterable<[name: string, size: number]>;

  #count(): Map<string, number> {
    this.#sizes = new Map(this.list());
    this.#total = [...this.#sizes.values()].reduce((sum, size) => sum + size, 0);
    return this.#sizes;
  }

  #excess(sizes: Map<string, number>, name: string, size: number): string | undefined {
    const growth = size - (sizes.get(name) ?? 0);
    if (!sizes.has(name) && sizes.size >= FILE_QUOTA.files) return `there are ${FILE_QUOTA.files} files already`;
    if (growth > 0 && size > FILE_QUOTA.fileBytes) return `"${name}" would be over ${FILE_QUOTA.fileBytes} bytes`;
    const isOver = growth > 0 && this.#total + growth > FILE_QUOTA.totalBytes;
    return isOver ? `the files together would be over ${FILE_QUOTA.totalBytes} bytes` : undefined;
  }

  #note(name: string, size: number | undefined): void {
    this.#total += (size ?? 0) - (this.#sizes?.get(name) ?? 0);
    if (size === undefined) this.#sizes?.delete(name);
    else this.#sizes?.set(name, size);
  }

  /** Makes the file if need be. Nothing is written unless all of it fits the quota. */
  write(name: string, at: number, bytes: Uint8Array, { truncates = false } = {}): void {
    const size = Math.max(at + bytes.length, truncates ? 0 : (this.size(name) ?? 0));
    // An admin may have made room since the last count.
    const excess = this.#excess(this.#sizes ?? this.#count(), name, size) && this.#excess(this.#count(), name, size);
    if (excess) throw new Refusal(`file quota: ${excess}`);
    this.put(name, at, bytes, truncates);
    this.#note(name, size);
  }

  remove(name: string): boolean {
    if (this.size(name) === undefined) return false;
    this.unlink(name);
    this.#note(name, undefined);
    return true;
  }
}

/** For worlds that must leave `saves/` alone. */
export class MemoryFiles extends FileSpace {
  readonly #files = new Map<string, Buffer>();

  size(name: string): number | undefined {
    return this.#files.get(name)?.length;
  }

  read(name: string, from: number, length: number): Buffer {
    return this.#files.get(name)?.subarray(from, from + length) ?? Buffer.alloc(0);
  }

  protected put(name: string, at: number, bytes: Uint8Array, truncates: boolean): void {
    const old = (truncates ? undefined : this.#files.get(name)) ?? Buffer.alloc(0);
    const content = Buffer.concat([old], Math.max(old.length, at + bytes.length));
    content.set(bytes, at);
    this.#files.set(name, content);
  }

  protected unlink(name: string): void {
    this.#files.delete(name);
  }

  protected list(): [string, number][] {
    return [...this.#files].map(([name, content]) => [name, content.length]);
  }
}
