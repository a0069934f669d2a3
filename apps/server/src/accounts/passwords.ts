import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

/** scrypt's N, r and p: 32 MiB for each hash. A stored hash carries its own, so these may rise. */
const COST = [2 ** 15, 8, 3];

function derive(password: string, salt: Buffer, [N, r, p]: number[]): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they compose accents.
    scrypt(password.normalize('NFKC'), salt, 32, { N, r, p, maxmem: 256 * N * r }, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

/** Gives `scrypt$N,r,p$SALT$KEY`, with the last two in base 64. */
export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await derive(password, salt, COST);
  return ['scrypt', COST.join(), salt.toString('base64'), key.toString('base64')].join('$');
}

/** Takes as long without a hash as with one, so that timing does not tell which accounts exist. */
export async function verifyPassword(password: string, hash: string | null | undefined): Promise<boolean> {
  if (!hash) return hashPassword(password).then(() => false);
  const [, cost, salt, key] = hash.split('$');
  const derived = await derive(password, Buffer.from(salt, 'base64'), cost.split(',').map(Number));
  return timingSafeEqual(derived, Buffer.from(key, 'base64'));
}
