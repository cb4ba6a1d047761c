import { BURST_SECONDS, MAX_QUEUED_INPUT_BYTES, QUEUE_ENTRY_BYTES } from './limits.js';

export interface QueueListener {
  line(text: string): void;
  /** The last line that had to wait has been passed on. */
  drained(): void;
}

/** Passes lines on in order, no faster than a token bucket allows. */
export class LineQueue {
  #waiting: string[] = [];
  #bytes = 0;
  #held = false;
  #tokens: number;
  #refilledAt = performance.now();
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly perSecond: number,
    private readonly listener: QueueListener,
  ) {
    this.#tokens = perSecond * BURST_SECONDS;
  }

  get empty(): boolean {
    return this.#waiting.length === 0;
  }

  get full(): boolean {
    return this.#bytes > MAX_QUEUED_INPUT_BYTES;
  }

  push(text: string): void {
    if (this.empty && !this.#held && this.#spend(1) === 1) {
      this.listener.line(text);
      return;
    }
    this.#waiting.push(text);
    this.#bytes += text.length + QUEUE_ENTRY_BYTES;
    this.#schedule();
  }

  hold(): void {
    this.#held = true;
  }

  release(): void {
    this.#held = false;
    if (!this.empty) this.#schedule();
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#waiting = [];
    this.#bytes = 0;
  }

  /** Takes up to `wanted` tokens, and says how many it got. */
  #spend(wanted: number): number {
    const now = performance.now();
    const earned = ((now - this.#refilledAt) * this.perSecond) / 1000;
    const available = Math.min(this.#tokens + earned, this.perSecond * BURST_SECONDS);
    const spent = Math.min(wanted, Math.floor(available));
    this.#refilledAt = now;
    this.#tokens = available - spent;
    return spent;
  }

  #schedule(): void {
    if (this.#held) return;
    this.#timer ??= setTimeout(
      () => this.#pass(),
      Math.max(0, Math.ceil(((1 - this.#tokens) * 1000) / this.perSecond)),
    );
  }

  #pass(): void {
    this.#timer = undefined;
    if (this.#held) return;
    for (const text of this.#waiting.splice(0, this.#spend(this.#waiting.length))) {
      this.#bytes -= text.length + QUEUE_ENTRY_BYTES;
      this.listener.line(text);
    }
    if (this.empty) this.listener.drained();
    else this.#schedule();
  }
}
