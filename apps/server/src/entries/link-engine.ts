// The process behind `hubbub link`. The model runs on a thread of its own, which can have a deep stack and leaves the
// main thread free to notice that the link has gone.
import { parentPort, Worker } from 'node:worker_threads';

const STACK_MB = 64;

if (parentPort) {
  const port = parentPort;
  const { LinkServer } = await import('../controlling/link-server.ts');
  const server = new LinkServer();
  port.on('message', async (request: string) => port.postMessage(await server.answer(request)));
} else {
  const thread = new Worker(new URL(import.meta.url), { resourceLimits: { stackSizeMb: STACK_MB } });
  thread.on('message', (reply: string) => process.send?.(reply));
  process.on('message', (request) => thread.postMessage(request));
  process.on('disconnect', () => process.exit());
}
