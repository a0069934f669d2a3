import { once } from 'node:events';
import {
  chownSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isFromEarlierBoot, isRunning, worksIn } from '../data-folder/processes.ts';
import { PlainError } from '../plain-error.ts';
import { newSecret } from '../secrets.ts';
import { databaseUser, runTool } from './postgres-tools.ts';
import { persistently } from './retry.ts';

const MAJOR_VERSION = '18';
const PATIENCE_SECONDS = 120;
const WATCH_MS = 500;

/** The PostgreSQL server inside a data folder. Whoever starts or stops it holds the folder's lock. */
export class EmbeddedDatabase {
  private readonly cluster: string;
  private readonly log: string;
  private readonly passwordFile: string;
  private readonly stopping = new AbortController();
  private watching: Promise<void> | undefined;

  /** Without `durable`, nothing waits for the disk: for data that is thrown away. */
  constructor(
    folder: string,
    private readonly durable = true,
  ) {
    this.cluster = join(folder, 'postgres');
    this.log = join(folder, 'postgres.log');
    this.passwordFile = join(folder, 'postgres-password');
  }

  get exists(): boolean {
    return existsSync(this.cluster);
  }

  /** Creates and starts it as needed, or adopts the one that a killed server left running. Returns its URL. */
  async start(): Promise<string> {
    if (!this.exists) await this.create();
    const major = readFileSync(join(this.cluster, 'PG_VERSION'), 'utf8').trim();
    if (major !== MAJOR_VERSION) {
      throw new PlainError(
        `${this.cluster} belongs to PostgreSQL ${major}, and this release of Hubbub has ${MAJOR_VERSION}. ` +
          'Use the release that made it.',
      );
    }
    const adopted = await this.runningUrl();
    if (adopted) return adopted;

    return this.startOn(await freePort());
  }

  /** Until `stop`, starts it again whenever it has died, on the port in its URL so that connections find it. */
  keepRunning(url: string, onError: (error: unknown) => void): void {
    const { signal } = this.stopping;
    const revive = async (): Promise<void> => {
      if (!signal.aborted && !this.postmaster()) await this.startOn(Number(new URL(url).port));
    };
    const watch = async (): Promise<void> => {
      while (await sleep(WATCH_MS, true, { signal, ref: false }).catch(() => false)) {
        await persistently(revive, onError, () => signal.aborted);
      }
    };
    this.watching = watch();
  }

  private async startOn(port: number): Promise<string> {
    rmSync(join(this.cluster, 'postmaster.pid'), { force: true });
    const settings = `-p ${port} -h 127.0.0.1 -c unix_socket_directories=${this.durable ? '' : ' -F'}`;
    await runTool('pg_ctl', this.cluster, this.log, ['start', '-s', '-t', `${PATIENCE_SECONDS}`, '-o', settings]);
    return this.url(port);
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    await this.watching;
    if (this.postmaster()) await runTool('pg_ctl', this.cluster, this.log, ['stop', '-s', '-m', 'fast']);
  }

  /** Its URL if it is up. One that is starting or stopping is waited for. */
  async runningUrl(): Promise<string | undefined> {
    for (let tries = 0; tries < PATIENCE_SECONDS * 10; tries++) {
      const postmaster = this.postmaster();
      if (!postmaster) return undefined;
      if (postmaster.ready) return this.url(postmaster.port);
      await sleep(100);
    }
    throw new PlainError(`The embedded database is neither starting nor stopping. See ${this.log}.`);
  }

  private url(port: number): string {
    return `postgres://hubbub:${readFileSync(this.passwordFile, 'utf8').trim()}@127.0.0.1:${port}/postgres`;
  }

  /** postmaster.pid has the process id on line 1, the port on line 4 and the state on line 8. */
  private postmaster(): { port: number; ready: boolean } | undefined {
    const pidFile = join(this.cluster, 'postmaster.pid');
    let lines: string[];
    try {
      lines = readFileSync(pidFile, 'utf8').split('\n');
    } catch {
      return undefined;
    }
    const pid = Number(lines[0]);
    if (!isRunning(pid) || !worksIn(pid, this.cluster) || isFromEarlierBoot(pidFile)) return undefined;
    return { port: Number(lines[3]), ready: lines[7]?.trim() === 'ready' };
  }

  /** Builds the cluster under another name first, so that an interrupted first start leaves nothing half made. */
  private async create(): Promise<void> {
    const password = newSecret();
    writeFileSync(this.passwordFile, password, { mode: 0o600, flush: true });
    const partial = `${this.cluster}.new`;
    rmSync(partial, { recursive: true, force: true, maxRetries: 5 });
    mkdirSync(partial, { mode: 0o700 });
    const handover = mkdtempSync(join(tmpdir(), 'hubbub-'));
    try {
      const passwordCopy = join(handover, 'password');
      writeFileSync(passwordCopy, password, { mode: 0o600 });
      if (databaseUser) {
        for (const path of [partial, handover, passwordCopy]) chownSync(path, databaseUser.uid, databaseUser.gid);
      }
      await runTool('initdb', partial, this.log, [
        ...['--username=hubbub', `--pwfile=${passwordCopy}`, '--auth=scram-sha-256', '--no-instructions'],
        ...['--encoding=UTF8', '--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'],
        ...(this.durable ? [] : ['--no-sync']),
      ]);
    } finally {
      rmSync(handover, { recursive: true });
    }
    renameSync(partial, this.cluster);
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
