import { createHash, randomBytes } from 'node:crypto';

/** 192 random bits, safe in a URL or a cookie. */
export function newSecret(): string {
  return randomBytes(24).toString('base64url');
}

/** Secrets are stored and looked up by this digest, so a copy of the database opens nothing. */
export function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}
