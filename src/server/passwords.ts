import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import pLimit from 'p-limit';

export const SHORTEST_PASSWORD = 8;
const BLOCK_SIZE = 8;
const KEY_BYTES = 32;

/** Node has four threads for such work, and saving needs the others. This also bounds scrypt's memory. */
const inTurn = pLimit(2);

/** Whoever waits for a hash. If they have gone by its turn, the work is skipped, and the result matches nothing. */
interface Asker {
  readonly closed: boolean;
}

function derive(password: string, salt: Buffer, cost: number, asker?: Asker): Promise<Buffer> {
  const options = { N: 2 ** cost, r: BLOCK_SIZE, p: 1, maxmem: 256 * BLOCK_SIZE * 2 ** cost };
  return inTurn(
    () =>
      new Promise<Buffer>((resolve, reject) => {
        if (asker?.closed) return resolve(randomBytes(KEY_BYTES));
        scrypt(password.normalize(), salt, KEY_BYTES, options, (error, key) => (error ? reject(error) : resolve(key)));
      }),
  );
}

/** The hash names its own cost, so changing the setting locks nobody out. */
export async function hashPassword(password: string, cost: number, asker?: Asker): Promise<string> {
  const salt = randomBytes(16);
  return ['scrypt', cost, salt.toString('base64'), (await derive(password, salt, cost, asker)).toString('base64')].join(
    '$',
  );
}

export async function isPassword(password: string, hash: string, asker?: Asker): Promise<boolean> {
  const [scheme, cost, salt = '', key = ''] = hash.split('$');
  if (scheme !== 'scrypt') return false;
  const [given, wanted] = [
    await derive(password, Buffer.from(salt, 'base64'), Number(cost), asker),
    Buffer.from(key, 'base64'),
  ];
  return given.length === wanted.length && timingSafeEqual(given, wanted);
}
