import { type ChildProcess, fork } from 'node:child_process';
import { BatchPace } from '../batch-pace.ts';
import { installedPath } from '../installation.ts';
import { ENGINE_PIPE, readPosts } from './engine-pipe.ts';
import { lowerPriority } from './live/restraint.ts';
import type { EngineOptions, FromEngine, ToEngine } from './messages.ts';

export interface ProcessOptions {
  /** The cap on the model's heap. 1024 by default. */
  readonly heapMegabytes?: number;
}

/** The whole of a session's environment. It leaves out everything else, such as the database's address. */
const INHERITED = ['TZ', 'LANG', 'LC_ALL', 'SystemRoot', 'FONTCONFIG_PATH'];
/**
 * An activity mostly waits, so optimizing its lukewarm code costs more than it saves: a fifth of a young session's time.
 * A model that computes passes this mark within milliseconds. The flag belongs to Node 20's V8, and another may refuse it.
 */
const LATE_OPTIMIZING = process.versions.node.startsWith('20.') ? ['--interrupt-budget=1000000'] : [];
const STOP_PATIENCE_MS = 3000;
/** The server comes before its sessions, since every class needs it. */
const NICENESS = 2;
const STDERR_KEPT = 8000;

/** A message fails only when the process has gone, which `exited` reports. */
const ignoreFailure = (): void => {};

const busySessions = new Map<BatchPace, number>();

/** The gateway's end of one session's process. */
export class SessionProcess {
  /** Resolves when the process has gone, with the end of what it wrote to standard error. */
  readonly exited: Promise<string>;
  private readonly child: ChildProcess;
  private outbox: ToEngine[] = [];
  private readonly pace = new BatchPace(busySessions);

  /** `position` gives that of the last event in the record. Every student's act up to it must have been sent here. */
  constructor(
    engine: EngineOptions,
    options: ProcessOptions,
    onMessage: (message: FromEngine) => void,
    private readonly position: () => number,
  ) {
    const { heapMegabytes = 1024 } = options;
    const child = fork(installedPath('apps', 'server', 'dist', 'session.js'), {
      env: Object.fromEntries(INHERITED.flatMap((name) => (name in process.env ? [[name, process.env[name]]] : []))),
      execArgv: [`--max-old-space-size=${heapMegabytes}`, '--expose-gc', ...LATE_OPTIMIZING],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc', 'pipe'],
    });
    this.child = child;
    if (child.pid !== undefined) lowerPriority(child.pid, NICENESS);
    let stderr = '';
    child.stderr?.setEncoding('utf8').on('data', (text: string) => {
      stderr = (stderr + text).slice(-STDERR_KEPT);
    });
    child.stdio?.[ENGINE_PIPE]?.on('data', readPosts(onMessage)).on('error', ignoreFailure);
    this.exited = new Promise((resolve) => {
      child.once('close', () => resolve(stderr));
      child.on('error', (error) => child.pid === undefined && resolve(error.message));
    });
    child.send?.(engine, ignoreFailure);
  }

  get pid(): number | undefined {
    return this.child.pid;
  }

  /** Messages travel together: those of one turn of the event loop, or students' of a little longer on a busy server. */
  send(message: ToEngine): void {
    const isFirst = this.outbox.push(message) === 1;
    const isUrgent = message.type !== 'student' && message.type !== 'keyframe';
    if (!isFirst && !isUrgent) return;
    const waitMs = isUrgent ? 0 : this.pace.waitMs();
    if (waitMs > 0) setTimeout(() => this.flush(), waitMs);
    else setImmediate(() => this.flush());
  }

  private flush(): void {
    if (this.outbox.length === 0) return;
    this.pace.sent(this.outbox.length);
    this.stampLastAct();
    if (this.child.connected) this.child.send(this.outbox, ignoreFailure);
    this.outbox = [];
  }

  /** Lets the engine finish its journal, and kills it if it does not. */
  async stop(isKept: boolean): Promise<void> {
    this.send({ type: 'stop', isKept });
    const timer = setTimeout(() => this.child.kill('SIGKILL'), STOP_PATIENCE_MS);
    await this.exited;
    clearTimeout(timer);
  }

  /** The engine takes a post whole, so its journal then shows how far into the record the model has got. */
  private stampLastAct(): void {
    const index = this.outbox.findLastIndex(({ type }) => type === 'student');
    const last = this.outbox[index];
    if (last?.type === 'student') this.outbox[index] = { ...last, event: { ...last.event, position: this.position() } };
  }
}
