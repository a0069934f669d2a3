import type { Account } from '@hubbub/protocol';
import { and, eq, gt, lt } from 'drizzle-orm';
import type { Database } from '../database/connect.ts';
import { newSecret, sha256 } from '../secrets.ts';
import { verifyPassword } from './passwords.ts';
import { accounts, signIns } from './schema.ts';

export const SIGN_IN_SECONDS = 14 * 24 * 3600;

/** The columns that may leave the server. */
export const accountColumns = { id: accounts.id, name: accounts.name, email: accounts.email, role: accounts.role };

export async function accountWithPassword(db: Database, email: string, password: string): Promise<Account | null> {
  const [found] = await db
    .select({ account: accountColumns, hash: accounts.passwordHash })
    .from(accounts)
    .where(eq(accounts.email, email));
  return (await verifyPassword(password, found?.hash)) ? found.account : null;
}

/** Returns the secret for the browser's cookie. */
export async function startSignIn(db: Database, accountId: string): Promise<string> {
  const secret = newSecret();
  const expiresAt = new Date(Date.now() + SIGN_IN_SECONDS * 1000);
  await db.delete(signIns).where(lt(signIns.expiresAt, new Date()));
  await db.insert(signIns).values({ secretHash: sha256(secret), accountId, expiresAt });
  return secret;
}

export async function endSignIn(db: Database, secret: string): Promise<void> {
  await db.delete(signIns).where(eq(signIns.secretHash, sha256(secret)));
}

export async function signedInAccount(db: Database, secret: string | undefined): Promise<Account | null> {
  if (!secret) return null;
  const [account] = await db
    .select(accountColumns)
    .from(signIns)
    .innerJoin(accounts, eq(accounts.id, signIns.accountId))
    .where(and(eq(signIns.secretHash, sha256(secret)), gt(signIns.expiresAt, new Date())));
  return account ?? null;
}
