import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import iconv from 'iconv-lite';
import { Refusal } from '../../world/refusal.js';
import { decodeText, FILE_LIMITS, readBytes } from '../text-file.js';

const ENCODINGS = ['utf8', 'utf16le', 'utf16be', 'cp1252'];

const decodeExactly = (bytes: Buffer, encoding: string): string => iconv.decode(bytes, encoding, { stripBOM: false });
const asLoaded = (text: string): string => decodeText(Buffer.from(text));

/** A new version of an area file, in the encoding of the one on disk. */
export class Draft {
  /** With its byte-order mark and line ends. */
  text: string;
  readonly #path: string;
  readonly #original: Buffer | undefined;
  readonly #encoding: string;

  constructor(
    worldDir: string,
    readonly file: string,
    { isNew = false } = {},
  ) {
    const path = join(worldDir, file);
    if (isNew && fs.existsSync(path)) throw new Refusal(`${file} exists already.`);
    this.#original = isNew ? undefined : readBytes(worldDir, file, FILE_LIMITS.area);
    // Renaming over a symbolic link would cut it.
    this.#path = isNew ? path : fs.realpathSync(path);
    const bytes = this.#original ?? Buffer.alloc(0);
    const loaded = decodeText(bytes);
    const encoding = ENCODINGS.find((each) => {
      const text = decodeExactly(bytes, each);
      return iconv.encode(text, each).equals(bytes) && asLoaded(text) === loaded;
    });
    if (!encoding) throw new Refusal(`${file} holds bytes that are not text; save it as UTF-8 first.`);
    this.#encoding = encoding;
    this.text = decodeExactly(bytes, encoding);
  }

  /** As the loader will read it. */
  get loadedText(): string {
    return asLoaded(this.text);
  }

  get #temporary(): string {
    return join(dirname(this.#path), `.${basename(this.#path)}.new`);
  }

  #stage(): void {
    const bytes = iconv.encode(this.text, this.#encoding);
    if (decodeText(bytes) !== this.loadedText)
      throw new Refusal(`${this.file} is in ${this.#encoding}, which cannot hold that text; save it as UTF-8 first.`);
    if (bytes.length > FILE_LIMITS.area) throw new Refusal(`${this.file} would pass its size limit; split it up.`);
    if (this.#original) fs.accessSync(this.#path, fs.constants.W_OK);
    else fs.mkdirSync(dirname(this.#path), { recursive: true });
    fs.writeFileSync(this.#temporary, bytes, { flush: true });
    if (this.#original) fs.chmodSync(this.#temporary, fs.statSync(this.#path).mode);
  }

  get #isOvertaken(): boolean {
    return this.#original ? !fs.readFileSync(this.#path).equals(this.#original) : fs.existsSync(this.#path);
  }

  /** Every draft is on the disk before any takes its file's place, so a full disk changes nothing. */
  static save(drafts: Draft[]): void {
    try {
      for (const draft of drafts) draft.#stage();
      const overtaken = drafts.find((draft) => draft.#isOvertaken);
      if (overtaken) throw new Refusal(`${overtaken.file} has just been saved by someone else; try again.`);
      for (const draft of drafts) fs.renameSync(draft.#temporary, draft.#path);
    } catch (error) {
      const { code, syscall } = error as NodeJS.ErrnoException;
      throw syscall
        ? new Refusal(`${drafts.map(({ file }) => file).join(' or ')} cannot be written (${code}).`)
        : error;
    } finally {
      for (const draft of drafts) if (fs.existsSync(draft.#temporary)) fs.unlinkSync(draft.#temporary);
    }
  }
}
