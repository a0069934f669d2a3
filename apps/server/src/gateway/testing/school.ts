// A real gateway on a real database. Its sessions run from apps/server/dist, so build before testing.
import { randomUUID } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { PROTOCOL_VERSION, STUDENT_NAMESPACE } from '@hubbub/protocol';
import { afterAll, afterEach, beforeAll, expect, vi } from 'vitest';
import { OnlookerConnection } from '../../../../../packages/ui/src/connection/onlooker-connection.ts';
import { createSocket } from '../../../../../packages/ui/src/connection/socket.ts';
import { StudentConnection } from '../../../../../packages/ui/src/connection/student-connection.ts';
import { TeacherConnection } from '../../../../../packages/ui/src/connection/teacher-connection.ts';
import type { Storage } from '../../database/storage.ts';
import { insertTestSession, startTestDatabase } from '../../database/testing/test-database.ts';
import { readEvents, readJournal } from '../../record/queries.ts';
import { attachGateway } from '../gateway.ts';
import { SessionManager } from '../session-manager.ts';

export const SECRET = 'the-teachers-secret';

/** Waits for an assertion to hold, or a value to be truthy. */
export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });
export const until = (check) => vi.waitUntil(check, { timeout: 30_000, interval: 5 });

export const screenOf = (connection) => connection.getSnapshot().screen;
export const shown = (connection, widget) => screenOf(connection).getSnapshot().widgets[widget].value;
export const statusOf = (teacher) => teacher.getSnapshot().session.status;
export const dropNetwork = (connection) => connection.socket.io.engine.close();

/** A browser's storage, for one tab of a device. */
export function tabOf(device = {}) {
  const tab = {};
  return {
    recall: (scope) => (scope === 'tab' ? tab : device).seat,
    remember: (seat) => [tab, device].map((place) => Object.assign(place, { seat })),
    device: () => Object.assign(device, { id: device.id ?? randomUUID() }).id,
    forget: () => [tab, device].map((place) => delete place.seat),
  };
}

async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

/** Sets up a database for the test file, and returns the function that launches a class on a server of its own. */
export function useSchool() {
  let storage: Storage;
  const cleanUps = [];
  beforeAll(async () => {
    storage = await startTestDatabase();
  });
  afterEach(async () => {
    for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  });
  afterAll(() => storage?.close());

  return async function launch(model, options = {}) {
    const { db } = storage;
    const { id, code, title } = await insertTestSession(db);
    const [errors, ended] = [[], []];
    const log = { error: (details, message) => errors.push({ message, ...details }) };
    const sessions = new SessionManager({ db, log, onEnded: (session) => ended.push(session.id), ...options });
    const http = createServer();
    const gateway = attachGateway(http, { sessions, authorizeTeacher: async ({ secret }) => secret === SECRET });
    await new Promise((resolve) => http.listen(0, '127.0.0.1', resolve));
    const serverUrl = `http://127.0.0.1:${http.address().port}`;
    cleanUps.push(async () => {
      gateway.close();
      await sessions.shutDown();
      http.closeAllConnections();
      http.close();
      expect(errors).toEqual([]);
    });
    const folder = storage.folder.sessionFolder(id);
    mkdirSync(folder, { recursive: true });
    const session = await sessions.launch({ id, code, title, model, folder, mainPath: 'Test.nlogox' });

    const keep = (connection) => {
      cleanUps.push(() => connection.close());
      return connection;
    };
    const openCenter = (more) => keep(new TeacherConnection({ serverUrl, code, secret: SECRET, ...more }));
    const openPage = (more) => keep(new StudentConnection({ serverUrl, code, remember: false, ...more }));
    const teacher = openCenter();
    await until(() => screenOf(teacher)?.getSnapshot().hasView);

    /** Runs a Command Center entry to its end, and returns what it printed. */
    async function run(command) {
      const mark = randomUUID();
      teacher.clearConsole();
      await teacher.command(command);
      await teacher.command(`type "${mark}"`);
      const entries = () => teacher.getSnapshot().session.console.filter(({ kind }) => kind !== 'command');
      await until(() => entries().some(({ text }) => text.includes(mark)));
      expect(entries().filter(({ kind }) => kind === 'error')).toEqual([]);
      return entries()
        .map(({ text }) => text)
        .join('')
        .replace(mark, '')
        .trimEnd();
    }

    return {
      db,
      code,
      session,
      sessions,
      teacher,
      errors,
      ended,
      openCenter,
      openPage,
      serverUrl,
      keep,
      watch: (watch, more) => keep(new OnlookerConnection({ serverUrl, code, secret: SECRET, watch, ...more })),
      run,
      /** What `activity` has fetched so far. */
      heard: async () => (await run('listen foreach heard print')).split('\n').filter(Boolean),
      events: () => collect(readEvents(db, id)),
      journal: () => collect(readJournal(db, id)),
      async join(name, more) {
        const student = openPage(more);
        student.join(name);
        await until(() => student.getSnapshot().phase === 'playing' && screenOf(student).getSnapshot().hasView);
        return student;
      },
      /** A student's socket with no page behind it. */
      rawSocket() {
        const socket = keep(createSocket(STUDENT_NAMESPACE, { serverUrl })).connect();
        const token = randomUUID();
        const join = (name, more) =>
          socket.emitWithAck('join', { protocol: PROTOCOL_VERSION, code, token, name, ...more });
        return { socket, join };
      },
    };
  };
}
