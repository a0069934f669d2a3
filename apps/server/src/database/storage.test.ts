import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from 'drizzle-orm';
import { afterAll, expect, test } from 'vitest';
import { sessions } from '../classes/schema.ts';
import { connect } from './connect.ts';
import { EmbeddedDatabase } from './embedded.ts';
import { borrowStorage, openStorage } from './storage.ts';
import { insertTestSession } from './testing/test-database.ts';

// The parent is private to this user, which matters when that user is root.
const parent = mkdtempSync(join(tmpdir(), 'hubbub-test-'));
const data = join(parent, 'school data');

afterAll(async () => {
  await new EmbeddedDatabase(data).stop();
  rmSync(parent, { recursive: true });
});

const codes = async (storage) => (await storage.db.select().from(sessions)).map((session) => session.code);

test('a command refuses a folder that holds no database', async () => {
  await expect(borrowStorage({ data })).rejects.toThrow('There is no Hubbub database in');
});

test('one server has the folder, and commands read it during and after', async () => {
  const server = await openStorage({ data });
  await insertTestSession(server.db, 'KEPT');
  await expect(openStorage({ data })).rejects.toThrow(`in use by another Hubbub (process ${process.pid})`);
  const during = await borrowStorage({ data });
  expect(await codes(during)).toEqual(['KEPT']);
  await during.close();
  expect(await codes(server)).toEqual(['KEPT']);
  await server.close();

  const after = await borrowStorage({ data });
  expect(await codes(after)).toEqual(['KEPT']);
  await after.close();
  expect(await new EmbeddedDatabase(data).runningUrl()).toBeUndefined();
});

test('the database and lock of a killed server are taken over, even if its process id is in use again', async () => {
  const url = await new EmbeddedDatabase(data).start();
  writeFileSync(join(data, 'hubbub.lock'), JSON.stringify({ pid: process.pid, started: 'earlier', purpose: 'server' }));
  const server = await openStorage({ data });
  expect(server.url).toBe(url);
  await server.close();
});

test('a wrong password, a missing or Latin-1 database and a newer release each get their own advice', async () => {
  const server = await openStorage({ data });
  const wrong = new URL(server.url);
  wrong.password = 'not-this';
  await expect(connect(wrong.href)).rejects.toThrow(/^(?!.*not-this).*Check the user name and password/);
  await expect(connect(`${server.url}_absent`)).rejects.toThrow('Create that database');
  await expect(connect('localhost/school')).rejects.toThrow('DATABASE_URL is not a PostgreSQL address');
  await server.db.execute(sql`create database postgres_latin encoding 'LATIN1' template template0 builtin_locale 'C'`);
  await expect(connect(`${server.url}_latin`)).rejects.toThrow('has the encoding LATIN1');
  await server.db.execute(sql`insert into drizzle.__drizzle_migrations (hash, created_at) values ('x', 9e15)`);
  await expect(connect(server.url)).rejects.toThrow('newer release');
  await server.close();
});

test('a data folder from a newer release is left alone', async () => {
  writeFileSync(join(data, 'hubbub.json'), '{"format": 2}');
  await expect(openStorage({ data })).rejects.toThrow('newer release');
});
