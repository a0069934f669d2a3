import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { EmbeddedDatabase } from '../../apps/server/src/database/embedded.ts';

const bin = fileURLToPath(new URL('../../bin/hubbub.js', import.meta.url));

export const BUSY_BEES = fileURLToPath(new URL('../../activities/Busy Bees.nlogox', import.meta.url));

/** Starts the built command line. It never inherits `DATABASE_URL`, so a test cannot touch a real database. */
export function hubbub(args, env = {}) {
  const child = spawn(process.execPath, [bin, ...args], { env: { ...process.env, DATABASE_URL: '', ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  const finished = once(child, 'close').then(([status]) => ({ status, ...output }));

  /** Resolves with the match once standard output has one. */
  const printed = (pattern) =>
    new Promise((resolve, reject) => {
      const look = () => pattern.test(output.stdout) && resolve(pattern.exec(output.stdout));
      child.stdout.on('data', look);
      look();
      finished.then(() => reject(new Error(`hubbub ${args[0]} ended without printing ${pattern}:\n${output.stderr}`)));
    });
  const stop = (signal = 'SIGTERM') => {
    child.kill(signal);
    return finished;
  };
  return { output, finished, printed, stop };
}

/** A temporary data folder, and servers on free ports that use it. `remove` stops whatever still runs there. */
export function temporaryData() {
  const data = mkdtempSync(join(tmpdir(), 'hubbub-test-'));
  const started = [];
  const start = ([command, ...args]) => {
    started.push(hubbub([command, '--port', '0', '--data', data, ...args]));
    return started.at(-1);
  };
  return {
    data,
    /** `setupUrl` is there on a server without an admin. */
    async serve(...flags) {
      const server = start(['serve', ...flags]);
      const [, origin] = await server.printed(/Teachers +(\S+)\/teach\//);
      return { ...server, origin, setupUrl: /\S+\/teach\/setup\/\S+/.exec(server.output.stdout)?.[0] };
    },
    /** Has `code`, `joinUrl` and `teacherUrl`. */
    async host(model, ...flags) {
      const server = start(['host', model, '--json', ...flags]);
      return { ...server, ...JSON.parse((await server.printed(/^.*\n/))[0]) };
    },
    async remove() {
      await Promise.all(started.map((server) => server.stop()));
      await new EmbeddedDatabase(data).stop();
      rmSync(data, { recursive: true, force: true });
    },
  };
}
