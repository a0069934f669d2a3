import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';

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

/** Only a line feed ends a line. Later versions of Node's `readline` also break at characters that JSON strings may hold. */
async function* linesOf(input: AsyncIterable<string>): AsyncGenerator<string> {
  let unfinished = '';
  for await (const chunk of input) {
    const lines = chunk.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    yield* lines;
  }
  yield unfinished;
}

/** Escapes the characters that some readers take for line ends. */
function asLine(json: string): string {
  return `${json.replace(/[\u0085\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`)}\n`;
}

/** `hubbub link`: answers each line of standard input with one on standard output, until the input ends. */
export async function runLink(engineEntry: URL): Promise<void> {
  const engine = new EngineProcess(engineEntry);
  // Nobody is reading any more. The engine's process ends when this one does.
  process.stdout.on('error', () => process.exit());
  for await (const line of linesOf(process.stdin.setEncoding('utf8'))) {
    // This also takes off a byte-order mark.
    const request = line.trim();
    if (request === '') continue;
    if (!process.stdout.write(asLine(await engine.ask(request)))) await once(process.stdout, 'drain');
  }
  engine.stop();
}
