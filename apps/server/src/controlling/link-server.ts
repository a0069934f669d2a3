import type { CommandOptions, Literal, OpenModel, OpenOptions, PressOptions, RunOptions } from './api.d.ts';
import { HubbubError, toHubbubError } from './errors.ts';
import { openModel } from './open-model.ts';

/** Every field of every request. The Controlling API checks the ones that it is given. */
interface Request extends OpenOptions, CommandOptions, PressOptions, RunOptions {
  readonly op: string;
  readonly path: string;
  readonly code: string;
  readonly label: string;
  readonly name: string;
  readonly tag: string;
  readonly value: Literal;
  readonly seconds: number;
}

const OPERATIONS = new Map<string, (model: OpenModel, request: Request) => unknown>([
  ['command', (model, request) => model.command(request.code, request)],
  ['report', (model, request) => model.evaluate(request.code, request)],
  ['press', (model, request) => model.press(request.label, request)],
  ['join', (model, { name }) => model.join(name)],
  ['leave', (model, { name }) => model.leave(name)],
  ['send', (model, { name, tag, value }) => model.send(name, tag, value)],
  ['screen', (model, { name }) => model.screen(name)],
  ['advance', (model, { seconds }) => model.advance(seconds)],
]);

/** The protocol of `hubbub link`: a line of JSON in, and a line of JSON out. */
export class LinkServer {
  private model: OpenModel | undefined;

  /** Never rejects. */
  async answer(line: string): Promise<string> {
    try {
      return JSON.stringify(Object.assign({ ok: true }, await this.perform(parseRequest(line))));
    } catch (thrown) {
      const { kind, message, details } = toHubbubError(thrown);
      const { output, ...where } = details;
      return JSON.stringify({ ok: false, error: { kind, message, ...where }, output });
    }
  }

  private async perform(request: Request): Promise<unknown> {
    if (request.op === 'open') {
      this.model = await openModel(request.path, request);
      return { warnings: this.model.warnings };
    }
    const operation = OPERATIONS.get(request.op);
    if (!operation)
      throw new HubbubError('request', `"op" must be one of: open, ${[...OPERATIONS.keys()].join(', ')}.`);
    if (!this.model) throw new HubbubError('request', 'No model is open. Send an "open" request first.');
    return operation(this.model, request);
  }
}

function parseRequest(line: string): Request {
  let request: unknown;
  try {
    request = JSON.parse(line);
  } catch (error) {
    throw new HubbubError('request', `The request is not JSON: ${(error as Error).message}`);
  }
  if (typeof request !== 'object' || request === null || Array.isArray(request)) {
    throw new HubbubError('request', 'A request must be a JSON object.');
  }
  // Many languages write a field that is left out as null. Only `value` gives null a meaning.
  const given = Object.entries(request).filter(([field, value]) => value !== null || field === 'value');
  return Object.fromEntries(given) as Request;
}
