import { DEFAULT_CONNECTIONS_PER_ADDRESS, type Limits } from './limits.js';

const isLoopback = (address: string): boolean => address === '::1' || address.startsWith('127.');

/** Counts connections, in all and by address. */
export class Admission {
  readonly #byAddress = new Map<string, number>();
  #total = 0;

  constructor(private readonly limits: Limits) {}

  /** Why there is no room for another connection from `address`, if there is none. */
  refusal(address: string): string | undefined {
    if (this.#total >= this.limits.connections) return 'The server is full: too many connections. Try again later.';
    const allowed =
      this.limits.connectionsPerAddress ??
      (isLoopback(address) ? Number.POSITIVE_INFINITY : DEFAULT_CONNECTIONS_PER_ADDRESS);
    if (this.#count(address) >= allowed) return `Too many connections from your address (the limit is ${allowed}).`;
    return undefined;
  }

  enter(address: string): void {
    this.#total++;
    this.#byAddress.set(address, this.#count(address) + 1);
  }

  leave(address: string): void {
    this.#total--;
    const left = this.#count(address) - 1;
    if (left > 0) this.#byAddress.set(address, left);
    else this.#byAddress.delete(address);
  }

  #count(address: string): number {
    return this.#byAddress.get(address) ?? 0;
  }
}
