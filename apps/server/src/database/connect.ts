import { readMigrationFiles } from 'drizzle-orm/migrator';
import { drizzle, type PostgresJsDatabase } from 'drizzle-orm/postgres-js';
import { migrate } from 'drizzle-orm/postgres-js/migrator';
import postgres from 'postgres';
import { installedPath } from '../installation.ts';
import { errorCode, PlainError } from '../plain-error.ts';

export type Database = PostgresJsDatabase;
export type Transaction = Parameters<Parameters<Database['transaction']>[0]>[0];

export interface Connection {
  readonly db: Database;
  readonly url: string;
  close(): Promise<void>;
}

const migrationsFolder = installedPath('apps', 'server', 'migrations');
/** The advisory lock that keeps two servers from migrating at once: "hubb" in ASCII. */
const MIGRATION_LOCK = 0x68756262;
/** The default wait grows to 20 seconds, which a class would feel after its database came back. */
const RECONNECT_SECONDS = 0.25;
const options = { connect_timeout: 10, onnotice: () => {} };

/** Connects, and brings the tables up to this release. */
export async function connect(url: string): Promise<Connection> {
  const place = describeUrl(url);
  const single = postgres(url, { ...options, max: 1 });
  try {
    await single`select pg_advisory_lock(${MIGRATION_LOCK})`;
    await refuseNarrowEncoding(single);
    await refuseNewerRelease(single);
    await migrate(drizzle(single), { migrationsFolder });
  } catch (error) {
    if (error instanceof PlainError) throw error;
    throw new PlainError(`Cannot use the database at ${place}: ${reasonOf(error)}. ${adviceFor(error)}`);
  } finally {
    await single.end({ timeout: 1 });
  }
  const pool = postgres(url, { ...options, backoff: () => RECONNECT_SECONDS });
  return { db: drizzle(pool), url, close: () => pool.end({ timeout: 5 }) };
}

/** Where a URL points, without its password. */
function describeUrl(url: string): string {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (parsed?.protocol !== 'postgres:' && parsed?.protocol !== 'postgresql:') {
    throw new PlainError(
      'DATABASE_URL is not a PostgreSQL address. Write it as postgres://USER:PASSWORD@HOST:5432/DATABASE, ' +
        'or unset it to use the embedded database.',
    );
  }
  return parsed.host + parsed.pathname;
}

/** Students' names come in every script. `SQL_ASCII` stores whatever bytes it is given. */
async function refuseNarrowEncoding(sql: postgres.Sql): Promise<void> {
  const [{ server_encoding: encoding }] = await sql`show server_encoding`;
  if (encoding !== 'UTF8' && encoding !== 'SQL_ASCII') {
    throw new PlainError(`The database in DATABASE_URL has the encoding ${encoding}. Create one with ENCODING 'UTF8'.`);
  }
}

async function refuseNewerRelease(sql: postgres.Sql): Promise<void> {
  const [table] = await sql`select to_regclass('drizzle.__drizzle_migrations') as name`;
  if (!table.name) return;
  const [applied] = await sql`select max(created_at) as latest from drizzle.__drizzle_migrations`;
  const known = Math.max(...readMigrationFiles({ migrationsFolder }).map((migration) => migration.folderMillis));
  if (Number(applied.latest) > known) {
    throw new PlainError('This database belongs to a newer release of Hubbub. Upgrade Hubbub; nothing was changed.');
  }
}

function reasonOf(error: unknown): string {
  if (error instanceof Error && error.cause) return reasonOf(error.cause);
  return (error instanceof Error && error.message) || errorCode(error) || String(error);
}

function adviceFor(error: unknown): string {
  switch (errorCode(error)) {
    case '28P01':
    case '28000':
      return 'Check the user name and password in DATABASE_URL.';
    case '3D000':
      return 'Create that database, or name another in DATABASE_URL.';
    case '42501':
      return 'Make the user in DATABASE_URL the owner of the database.';
    case '42P07':
      return 'Point DATABASE_URL at an empty database.';
    default:
      return 'Check DATABASE_URL, and that PostgreSQL is running.';
  }
}
