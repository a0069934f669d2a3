import { PROTOCOL_VERSION, type Refusal, type Reply, refusal } from '@hubbub/protocol';
import type { Socket } from 'socket.io';
import type { z } from 'zod';
import type { SessionOptions } from './live-session.ts';

export const MALFORMED = refusal('malformed', 'The server did not understand that message.');
export const NO_SUCH_CLASS = refusal('no-such-class', 'No class has that code. Check it, and try again.');
export const BROKEN = refusal('unavailable', 'Something went wrong on the server. Try again.');

export function checkProtocol(protocol: number): Refusal | undefined {
  return protocol === PROTOCOL_VERSION ? undefined : refusal('outdated', 'This page is out of date. Reload it.');
}

type Handler = (payload: unknown) => Reply | Promise<Reply>;

/** A handler that only sees payloads of the right shape. */
export function checked<Payload>(
  schema: z.ZodType<Payload>,
  handle: (payload: Payload) => ReturnType<Handler>,
): Handler {
  return (payload) => {
    const parsed = schema.safeParse(payload);
    return parsed.success ? handle(parsed.data) : MALFORMED;
  };
}

/**
 * Answers every event that comes with a callback, whatever its name and arguments. No message can throw past this.
 * Any page may send `probe`, to learn whether its connection still works.
 */
export function serve(socket: Socket, log: SessionOptions['log'], handlers: ReadonlyMap<string, Handler>): void {
  socket.onAny(async (event: string, ...args: unknown[]) => {
    const last = args.at(-1);
    const reply = typeof last === 'function' ? last : () => {};
    try {
      const result = event === 'probe' ? { ok: true } : (handlers.get(event)?.(args[0]) ?? MALFORMED);
      // A ready reply goes out in this turn, so that nothing can overtake it.
      reply(result instanceof Promise ? await result : result);
    } catch (err) {
      log.error({ err, event }, 'A message could not be handled.');
      reply(BROKEN);
    }
  });
}
