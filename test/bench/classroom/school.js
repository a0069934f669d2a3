// A server of the benchmark's own, on loopback, and a teacher who uses it as the pages do.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';
import { childrenOf, commandOf } from './processes.js';

const inRepository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
export const importSource = async (path) => (await runnerImport(inRepository(path))).module;
const { TeacherConnection } = await importSource('packages/ui/src/connection/teacher-connection.ts');

export const HUBBUB = inRepository('bin/hubbub.js');
export const OWN_ACTIVITY = inRepository('activities/Busy Bees.nlogox');
const PATIENCE_MS = 60_000;

async function until(what, check) {
  const giveUpAt = Date.now() + PATIENCE_MS;
  while (!check()) {
    if (Date.now() > giveUpAt) throw new Error(`Gave up waiting for ${what}.`);
    await sleep(10);
  }
  return check();
}

/** Runs `use` with a fresh server that has the model in its library, and leaves nothing behind. */
export async function withSchool({ model, setup }, use) {
  const data = mkdtempSync(join(tmpdir(), 'hubbub-bench-'));
  const args = [HUBBUB, 'serve', '--host', '127.0.0.1', '--port', '0', '--data', data];
  const server = spawn(process.execPath, args, { env: { ...process.env, DATABASE_URL: '' } });
  const stopped = once(server, 'close');
  let printed = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (printed += text));
  const teachers = [];
  const close = async () => {
    for (const teacher of teachers) teacher.close();
    server.kill();
    await stopped;
    rmSync(data, { recursive: true, force: true });
  };
  const interrupt = () => close().then(() => process.exit(1));
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);

  try {
    const [, serverUrl, secret] = await until('the server', () => {
      if (server.exitCode !== null) throw new Error(printed);
      return /(http:\S+)\/teach\/setup\/(\S+)/.exec(printed);
    });
    const headers = {};
    const post = async (path, body) => {
      const isForm = body instanceof FormData;
      const response = await fetch(serverUrl + path, {
        method: 'POST',
        headers: isForm ? headers : { ...headers, 'content-type': 'application/json' },
        body: isForm ? body : JSON.stringify(body),
      });
      if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
      headers.cookie ??= response.headers.getSetCookie()[0].split(';')[0];
      return response.json();
    };
    await post('/api/accounts', { secret, name: 'Bench', email: 'bench@school.example', password: 'only a benchmark' });
    const form = new FormData();
    form.append('files', new Blob([readFileSync(model)]), basename(model));
    const [{ id: modelId }] = (await post('/api/models', form)).models;
    const launch = () => post('/api/sessions', { modelId });

    return await use({
      serverUrl,
      launch,
      end: ({ id }) => post(`/api/sessions/${id}/end`, {}),
      /** Launches a class, opens its control center, and presses go. Resolves to its code. */
      async startClass() {
        const { code } = await launch();
        teachers.push(new TeacherConnection({ serverUrl, code, headers }));
        await pressGo(teachers.at(-1), setup);
        return code;
      },
      processes() {
        const postmaster = Number.parseInt(readFileSync(join(data, 'postgres', 'postmaster.pid'), 'utf8'), 10);
        return {
          gateway: [server.pid],
          sessions: childrenOf(server.pid).filter((pid) => commandOf(pid).includes('session.js')),
          database: [postmaster, ...childrenOf(postmaster)],
        };
      },
    });
  } finally {
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
    await close();
  }
}

async function pressGo(teacher, setup) {
  const { widgets } = await until('the control center', () => teacher.getSnapshot().session);
  if (setup) await teacher.command(setup);
  await until('hubnet-reset', () => teacher.getSnapshot().session.status.listening);
  const forever = widgets.filter((widget) => widget.kind === 'button' && widget.forever);
  const go = forever.find(({ code }) => code.trim() === 'go') ?? forever[0];
  if (!go) throw new Error('The model has no forever button.');
  await teacher.press(widgets.indexOf(go));
  const { status, console: entries } = teacher.getSnapshot().session;
  const problem = status.fault?.message ?? entries.find(({ kind }) => kind === 'error')?.text;
  if (problem) throw new Error(problem);
}
