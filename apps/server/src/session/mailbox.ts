import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { writePost } from './engine-pipe.ts';
import type { EngineOptions, FromEngine, ToEngine } from './messages.ts';

/** The place of the counter, shared by a session's two threads, of the posts to the engine's thread. */
export const INBOX = 0;

export interface ThreadData {
  readonly options: EngineOptions;
  readonly port: MessagePort;
  readonly counters: Int32Array;
}

/** The engine thread's end of its link to the gateway. It needs no event loop. */
export class Mailbox {
  private readonly port: MessagePort;
  private readonly counters: Int32Array;
  private postsRead = 0;
  private asleepMs = performance.now();
  private outbox: FromEngine[] = [];

  constructor({ port, counters }: ThreadData) {
    this.port = port;
    this.counters = counters;
  }

  /** How long the thread has spent on anything but sleeping. */
  get awakeMs(): number {
    return performance.now() - this.asleepMs;
  }

  /** Hands over all that has come. It costs one read of memory when nothing has. */
  read(handle: (message: ToEngine) => void): void {
    const posts = Atomics.load(this.counters, INBOX);
    if (posts === this.postsRead) return;
    this.postsRead = posts;
    for (let post = receiveMessageOnPort(this.port); post; post = receiveMessageOnPort(this.port)) {
      for (const message of post.message as ToEngine[]) handle(message);
    }
  }

  /** Blocks for this long, or until there is something to read. */
  sleep(milliseconds: number): void {
    const start = performance.now();
    Atomics.wait(this.counters, INBOX, this.postsRead, milliseconds);
    this.asleepMs += performance.now() - start;
  }

  /** The message leaves with the next `flush`. */
  add(message: FromEngine): void {
    this.outbox.push(message);
  }

  flush(): void {
    if (this.outbox.length === 0) return;
    writePost(this.outbox);
    this.outbox = [];
  }
}
