import { type Native, TYPE } from '../lua/native.js';
import { LIMITS } from './limits.js';

/** Whoever Lua's memory is charged to. */
export interface MemoryAccount {
  /** Never 0. */
  readonly id: number;
  bytes: number;
}

export interface MemoryUser {
  readonly account: MemoryAccount;
  /** Told of each large block, since the work on those can be slow. */
  onLargeBlock(): void;
  onRefusal(reason: string): void;
}

/** Each block starts with the id of the run that it is charged to. Eight bytes keep Lua's data aligned. */
const HEADER = 8;
const LARGE_BLOCK = 32_768;
const OVERHEAD = 64;

/** Lua's allocator. It charges each block to a run, so a hog is stopped by its own use and nobody else is. */
export class Memory {
  readonly allocator: number;
  total = 0;
  /** The run whose Lua is executing. Absent in our own code, where Lua could not recover from a refusal. */
  user: MemoryUser | undefined;
  /** The accounts that are open, which need not include the user's. */
  readonly others = new Map<number, MemoryAccount>();
  #refusedBefore = false;

  constructor(private readonly c: Native) {
    this.allocator = c.addFunction((_data, block, oldSize, size) => this.#resize(block, oldSize, size >>> 0), 'iiiii');
  }

  /** For a new block, Lua passes its type in place of the old size. */
  #resize(block: number, oldSizeOrType: number, size: number): number {
    const { c, user } = this;
    const account = user?.account;
    const oldSize = block ? oldSizeOrType : 0;
    const payerId = block ? (c.HEAP32[(block - HEADER) >> 2] as number) : 0;
    const payer = !payerId ? undefined : payerId === account?.id ? account : this.others.get(payerId);
    let address = 0;
    if (size === 0) {
      if (block) c._free(block - HEADER);
    } else {
      if (
        user &&
        size > oldSize &&
        !this.#allows(user, size, size - (payer === account ? oldSize : 0), !block && oldSizeOrType === TYPE.string)
      ) {
        return 0;
      }
      address = block ? c._realloc(block - HEADER, size + HEADER) : c._malloc(size + HEADER);
      if (!address) return 0;
      // A block that shrinks in a collection still belongs to whoever made it.
      const newPayer = size > oldSize ? account : payer;
      c.HEAP32[address >> 2] = newPayer?.id ?? 0;
      if (newPayer) newPayer.bytes += size;
      address += HEADER;
    }
    if (payer) payer.bytes -= oldSize;
    this.total += size - oldSize;
    return address;
  }

  #allows(user: MemoryUser, size: number, growth: number, isString: boolean): boolean {
    if (size >= LARGE_BLOCK) user.onLargeBlock();
    if (size > (isString ? LIMITS.stringBytes : LIMITS.blockBytes) + OVERHEAD) {
      user.onRefusal(isString ? STRING_TOO_LONG : `memory limit: one value needs over ${LIMITS.blockBytes} bytes`);
      return false;
    }
    const allowance =
      this.total > LIMITS.totalBytes ? 0 : this.total > LIMITS.sharedBytes ? LIMITS.smallRunBytes : LIMITS.runBytes;
    const fits = user.account.bytes + growth <= allowance;
    // After one refusal Lua collects its garbage and asks again, so only the second is final.
    if (!fits && this.#refusedBefore) user.onRefusal(`memory limit: the run needs over ${allowance} bytes`);
    this.#refusedBefore = !fits;
    return fits;
  }
}

export const STRING_TOO_LONG = `memory limit: a string would be over ${LIMITS.stringBytes} bytes`;
