import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

const DIED = JSON.stringify({
  ok: false,
  error: {
    kind: 'runtime',
    message: 'The model ran out of memory, or its process was stopped. It is closed now, so open it again.',
  },
});

/**
 * The process that runs the model. It is not this one, because running out of memory cannot be caught, and no request
 * may end the link.
 */
class EngineProcess {
  private child: ChildProcess | undefined;
  private deliver: (reply: string) => void = () => {};

  constructor(private readonly entry: URL) {
    this.start();
  }

  ask(request: string): Promise<string> {
    return new Promise((resolve) => {
      this.deliver = resolve;
      (this.child ?? this.start()).send(request);
    });
  }

  stop(): void {
    this.child?.kill();
  }

  private start(): ChildProcess {
    // Its standard output goes to our standard error, so that ours carries nothing but replies.
    const child = fork(this.entry, { stdio: ['ignore', 2, 2, 'ipc'], serialization: 'advanced' });
    const died = (): void => {
      if (this.child !== child) return;
      this.child = undefined;
      this.deliver(DIED);
    };
    child.on('message', (reply: string) => this.deliver(reply));
    child.on('error', died).on('exit', died);
    this.child = child;
    return child;
  }
}

/** `hubbub link`: answers each line of standard input with one on standard output, until the input ends. */
export async function runLink(engineEntry: URL): Promise<void> {
  const engine = new EngineProcess(engineEntry);
  // Nobody is reading any more. The engine's process ends when this one does.
  process.stdout.on('error', () => process.exit());
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Number.POSITIVE_INFINITY })) {
    // This also takes off a byte-order mark.
    const request = line.trim();
    if (request === '') continue;
    if (!process.stdout.write(`${await engine.ask(request)}\n`)) await once(process.stdout, 'drain');
  }
  engine.stop();
}
