import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { PlainError } from '../plain-error.ts';

export const isId = (text: unknown): text is string => z.guid().safeParse(text).success;

/** The route's `:id`. */
export function idOf(request: FastifyRequest): string {
  const { id } = request.params as { id?: string };
  if (!isId(id)) throw new PlainError('There is nothing at this address.', 404);
  return id;
}

/** Text for a single-line box. `what` starts the messages that refuse it. */
export function lineOfText(what: string, length: number): z.ZodString {
  return z
    .string(`${what} is needed.`)
    .trim()
    .max(length, `${what} has at most ${length} characters.`)
    .regex(/^\P{Cc}*$/u, `${what} cannot hold control characters.`);
}

/** The headers that make a browser save a body as a file, and never show or run it. */
export function downloadHeaders(name: string): Record<string, string> {
  const plain = name.replace(/[^\w .-]/g, '_');
  const exact = [...Buffer.from(name)].map((byte) => `%${byte.toString(16).padStart(2, '0')}`).join('');
  return {
    'content-type': 'application/octet-stream',
    'content-disposition': `attachment; filename="${plain}"; filename*=UTF-8''${exact}`,
  };
}

/** The route's `*`. */
export function pathOf(request: FastifyRequest): string {
  return (request.params as { '*': string })['*'];
}
