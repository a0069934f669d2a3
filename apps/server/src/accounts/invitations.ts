import type { Account, Invitation, Role } from '@hubbub/protocol';
import { and, eq, gt, isNotNull, isNull, type SQL } from 'drizzle-orm';
import type { Database } from '../database/connect.ts';
import { PlainError } from '../plain-error.ts';
import { newSecret, sha256 } from '../secrets.ts';
import { hashPassword } from './passwords.ts';
import { accounts, invitations } from './schema.ts';
import { accountColumns } from './sign-ins.ts';

const LIFETIME_MS = 7 * 24 * 3600 * 1000;

const describe = ({ id, role, name, expiresAt }: typeof invitations.$inferSelect): Invitation => ({
  id,
  role,
  name,
  expiresAt: expiresAt.toISOString(),
});

const opensWith = (secret: string): SQL | undefined =>
  and(eq(invitations.secretHash, sha256(secret)), gt(invitations.expiresAt, new Date()));

const spent = (): PlainError => new PlainError('This link has been used, or is too old.', 410);

/** `path` is the page that accepts it. */
export async function invite(
  db: Database,
  offer: { role: Role; name: string; createdBy: string | null },
): Promise<{ invitation: Invitation; path: string }> {
  const secret = newSecret();
  const [row] = await db
    .insert(invitations)
    .values({ ...offer, secretHash: sha256(secret), expiresAt: new Date(Date.now() + LIFETIME_MS) })
    .returning();
  return { invitation: describe(row), path: `/teach/${offer.createdBy ? 'invitation' : 'setup'}/${secret}` };
}

export async function needsAdmin(db: Database): Promise<boolean> {
  return (await db.$count(accounts, eq(accounts.role, 'admin'))) === 0;
}

/** On a server without an admin: the page that makes one. It replaces the link of any earlier start. */
export async function inviteFirstAdmin(db: Database): Promise<string | undefined> {
  if (!(await needsAdmin(db))) return undefined;
  await db.delete(invitations).where(isNull(invitations.createdBy));
  return (await invite(db, { role: 'admin', name: '', createdBy: null })).path;
}

export async function findInvitation(db: Database, secret: string): Promise<Invitation> {
  const [row] = await db.select().from(invitations).where(opensWith(secret));
  if (!row) throw spent();
  return describe(row);
}

export async function openInvitations(db: Database): Promise<Invitation[]> {
  const open = and(isNotNull(invitations.createdBy), gt(invitations.expiresAt, new Date()));
  return (await db.select().from(invitations).where(open).orderBy(invitations.expiresAt)).map(describe);
}

/** Of two people who use a link at once, one gets the account. A refusal leaves the link good. */
export async function acceptInvitation(
  db: Database,
  secret: string,
  { name, email, password }: { name: string; email: string; password: string },
): Promise<Account> {
  await findInvitation(db, secret);
  const passwordHash = await hashPassword(password);
  return db.transaction(async (tx) => {
    const [invitation] = await tx.delete(invitations).where(opensWith(secret)).returning();
    if (!invitation) throw spent();
    const [account] = await tx
      .insert(accounts)
      .values({ name, email, passwordHash, role: invitation.role })
      .onConflictDoNothing()
      .returning(accountColumns);
    if (!account) throw new PlainError('That email address already has an account. Sign in with it instead.', 409);
    return account;
  });
}
