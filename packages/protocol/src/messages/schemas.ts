// Checks the shape of all that the server receives. It is an entry point of its own, `@hubbub/protocol/schemas`, so that
// neither the pages nor the sessions' processes load zod.
import { z } from 'zod';
import type { Literal } from '../widgets.ts';
import { LIMITS } from './common.ts';
import type { JoinRequest, StudentInput } from './student.ts';
import { MAX_SPEED, type TeacherHandshake, type TeacherRequest, type UploadChunk } from './teacher.ts';

const MAX_LIST_DEPTH = 16;

function isLiteral(value: unknown, depth = 0): boolean {
  if (Array.isArray(value)) return depth < MAX_LIST_DEPTH && value.every((item) => isLiteral(item, depth + 1));
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

const literal = z.custom<Literal>((value) => isLiteral(value));
const index = z.int().min(0);
const code = z.string().max(100);
const password = z.string().max(LIMITS.passwordLength);
const text = z.string().max(LIMITS.textLength);

export const fileNameSchema: z.ZodType<string> = z.string().min(1).max(1000);

export const joinRequestSchema: z.ZodType<JoinRequest> = z.object({
  protocol: z.int(),
  code,
  token: z.string().min(16).max(200),
  name: text.optional(),
  onlyIfAway: z.boolean().optional(),
  password: password.optional(),
  seatCode: code.optional(),
  device: code.optional(),
  page: code.optional(),
  attempt: index.optional(),
  reconnecting: z.boolean().optional(),
});

export const studentInputSchema: z.ZodType<StudentInput> = z.object({
  sequence: z.int32().min(1),
  tag: z.string().max(LIMITS.tagLength),
  value: literal,
});

export const teacherHandshakeSchema: z.ZodType<TeacherHandshake> = z.object({
  protocol: z.int(),
  code,
  secret: z.string().max(200).optional(),
  watch: z.union([z.literal('projector'), z.int().min(1)]).optional(),
});

const settings = z.object({
  speed: z.number().min(-MAX_SPEED).max(MAX_SPEED),
  viewUpdates: z.boolean(),
  updateMode: z.enum(['continuous', 'ticks']),
  mirrorView: z.boolean(),
  mirrorPlots: z.boolean(),
  locked: z.boolean(),
  paused: z.boolean(),
  graceSeconds: z.number().min(0).max(LIMITS.graceSeconds),
  sizeLimit: z.int().min(1).max(LIMITS.studentsPerSession),
});

export const teacherRequestSchema: z.ZodType<TeacherRequest> = z.discriminatedUnion('type', [
  z.object({ type: z.literal('button'), widget: index, down: z.boolean() }),
  z.object({ type: z.literal('set'), widget: index, value: literal }),
  z.object({ type: z.literal('mouse'), x: z.number(), y: z.number(), down: z.boolean(), inside: z.boolean() }),
  z.object({
    type: z.literal('command'),
    code: z.string().max(LIMITS.commandLength),
    agent: z.enum(['observer', 'turtle', 'patch', 'link']),
  }),
  z.object({ type: z.literal('halt') }),
  z.object({ type: z.literal('answer'), dialog: index, value: z.union([text, z.number(), z.boolean()]) }),
  z.object({ type: z.literal('settings'), settings: settings.partial() }),
  z.object({ type: z.literal('kick'), seat: index, block: z.boolean().optional() }),
  z.object({ type: z.literal('unblock'), block: index }),
  z.object({ type: z.literal('rename'), seat: index, name: text }),
  z.object({ type: z.literal('hand-over'), seat: index }),
  z.object({ type: z.literal('password'), password }),
  z.object({ type: z.literal('practice'), count: index.max(LIMITS.practiceStudents) }),
  z.object({ type: z.literal('local-student') }),
  z.object({ type: z.literal('reset') }),
  z.object({ type: z.literal('broadcast'), text: text.min(1), seat: index.optional() }),
  z.object({ type: z.literal('end') }),
]);

export const uploadChunkSchema: z.ZodType<UploadChunk> = z.object({
  name: fileNameSchema,
  offset: index,
  bytes: z.custom<Uint8Array>((bytes) => bytes instanceof Uint8Array && bytes.length <= LIMITS.uploadChunkBytes),
  last: z.boolean(),
});
