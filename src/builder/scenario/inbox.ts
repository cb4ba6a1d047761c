/** What one player has received since their last command, and how far `<` lines have matched in it. */
export class Inbox {
  #text = '';
  #matched = 0;

  constructor(readonly name: string) {}

  add(text: string): void {
    this.#text += text;
  }

  clear(): void {
    this.#text = '';
    this.#matched = 0;
  }

  dropMatched(): void {
    this.#text = this.#text.slice(this.#matched);
    this.#matched = 0;
  }

  /** Moves past the text, or says why it cannot. */
  expect(text: string): string | undefined {
    const start = this.#text.indexOf(text, this.#matched);
    if (start < 0) return `expected ${this.name} to receive "${text}"${this.#nearMiss(text)}`;
    this.#matched = start + text.length;
    return undefined;
  }

  forbid(text: string): string | undefined {
    return this.#text.includes(text) ? `expected ${this.name} not to receive "${text}"` : undefined;
  }

  #nearMiss(text: string): string {
    if (this.#text.includes(text)) return '; it came, but not after the text that was matched last';
    const loosely = (each: string): string => each.toLowerCase().replace(/\s+/g, ' ').replace(/[‘’]/g, "'");
    if (loosely(this.#text).includes(loosely(text))) return '; it came with other capitals, spacing or quotes';
    return this.#text ? '' : ', but nothing came';
  }
}
