const PATIENCE_MS = 30_000;

function endOfMatch(text: string, expected: string | RegExp): number | undefined {
  if (typeof expected === 'string')
    return text.includes(expected) ? text.indexOf(expected) + expected.length : undefined;
  const match = new RegExp(expected).exec(text);
  return match ? match.index + match[0].length : undefined;
}

/** Text that arrives over time, and can be waited for. */
export class Transcript {
  /** All of it so far, consumed or not. */
  text = '';
  #consumed = 0;
  #ended = false;
  readonly #waiters = new Set<() => void>();

  get unread(): string {
    return this.text.slice(this.#consumed);
  }

  append(text: string): void {
    this.text += text;
    for (const check of this.#waiters) check();
  }

  end(): void {
    this.#ended = true;
    this.append('');
  }

  /** Consumes and gives the text up to the end of the first match. Rejects, showing the text, if none can come. */
  until(expected: string | RegExp): Promise<string> {
    return new Promise((resolve, reject) => {
      const stopWaiting = () => {
        clearTimeout(timer);
        this.#waiters.delete(check);
      };
      const giveUp = (why: string) => {
        stopWaiting();
        reject(new Error(`${why} waiting for ${expected}, after:\n${this.unread.slice(-2000)}`));
      };
      const check = () => {
        const end = endOfMatch(this.unread, expected);
        if (end !== undefined) {
          stopWaiting();
          resolve(this.unread.slice(0, end));
          this.#consumed += end;
        } else if (this.#ended) giveUp('Closed while');
      };
      const timer = setTimeout(giveUp, PATIENCE_MS, 'Timed out');
      this.#waiters.add(check);
      check();
    });
  }
}
