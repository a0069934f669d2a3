import { writeSync } from 'node:fs';
import { getHeapStatistics } from 'node:v8';
import { MessageChannel, Worker } from 'node:worker_threads';
import { INBOX, type ThreadData } from './mailbox.ts';
import type { EngineOptions, ToEngine } from './messages.ts';

/** Room for models that recurse thousands of calls deep. */
const STACK_MEGABYTES = 16;
/** Plots, drawings and pictures lie outside the heap. The whole process may take this much more than the heap's cap. */
const EXTRA_BYTES = 768 * 2 ** 20;
const MEMORY_CHECK_MS = 500;

/** Starts the engine's thread on the gateway's first message, and then carries the gateway's messages to it. */
export function runSessionProcess(threadEntry: URL): void {
  // Ctrl-C and service managers signal the whole group. The gateway stops its sessions itself, journals first.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
  // `process.exit` would wait for an engine that is stuck inside one long primitive.
  process.once('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  watchMemory();
  process.once('message', (options: EngineOptions) => relay(threadEntry, options));
}

function watchMemory(): void {
  const limit = getHeapStatistics().heap_size_limit + EXTRA_BYTES;
  setInterval(() => {
    if (process.memoryUsage.rss() < limit) return;
    writeSync(process.stderr.fd, 'The process is out of memory.\n');
    process.kill(process.pid, 'SIGKILL');
  }, MEMORY_CHECK_MS).unref();
}

function relay(threadEntry: URL, options: EngineOptions): void {
  const { port1: port, port2: enginePort } = new MessageChannel();
  const counters = new Int32Array(new SharedArrayBuffer(4));
  const workerData: ThreadData = { options, port: enginePort, counters };
  const resourceLimits = { stackSizeMb: STACK_MEGABYTES };
  const thread = new Worker(threadEntry, { workerData, transferList: [enginePort], resourceLimits });

  process.on('message', (messages: ToEngine[]) => {
    port.postMessage(messages);
    Atomics.add(counters, INBOX, 1);
    Atomics.notify(counters, INBOX);
  });
  thread.on('error', (error) => console.error(error));
  thread.once('exit', (code) => process.exit(code));
}
