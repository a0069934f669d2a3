import { type Reply, refusal, type TeacherRequest } from '@hubbub/protocol';
import type { NewEvent } from '../record/record-writer.ts';
import type { ControlCenters } from './control-centers.ts';
import type { Students } from './students.ts';

const CLASS_REQUESTS = [
  'kick',
  'unblock',
  'rename',
  'hand-over',
  'password',
  'broadcast',
  'local-student',
  'practice',
] as const;

/** A request about the students, which the gateway settles by itself. */
export type ClassRequest = Extract<TeacherRequest, { type: (typeof CLASS_REQUESTS)[number] }>;

const NO_SEAT = refusal('no-seat', 'That student is no longer in the class.');

export function isClassRequest(request: TeacherRequest): request is ClassRequest {
  return CLASS_REQUESTS.some((type) => type === request.type);
}

/** A request as the record keeps it: with no password, and naming a student by seat only. */
export function eventOf(request: TeacherRequest): NewEvent {
  const { type } = request;
  const seat = 'seat' in request ? request.seat : undefined;
  if (type === 'password') return { type: 'teacher', tag: type, data: { type, isSet: request.password.trim() !== '' } };
  // The column holds 32 bits, and a row that the database refuses would hold up all the rest.
  const column = seat !== undefined && seat < 2 ** 31 ? seat : undefined;
  return { type: 'teacher', tag: type, seat: column, data: type === 'rename' ? { type, seat } : { ...request } };
}

export function control(request: ClassRequest, students: Students, teachers: ControlCenters): Reply {
  const { roster, door } = students;
  if (request.type === 'practice') return students.practice.setCount(request.count);
  if (request.type === 'unblock') {
    door.unblock(request.block);
  } else if (request.type === 'password') {
    door.setPassword(request.password);
    teachers.note('session', door.hasPassword ? 'The password was set.' : 'The password was removed.');
  } else if (request.type === 'local-student') {
    teachers.wantLocalStudents(-1);
  } else if (request.type === 'broadcast' && request.seat === undefined) {
    for (const seat of roster.seats.values()) seat.notify({ kind: 'message', from: 'teacher', text: request.text });
    teachers.note('broadcast', `To everyone: ${request.text}`);
  } else {
    return controlSeat(request, students, teachers);
  }
  return { ok: true };
}

function controlSeat(
  request: Extract<ClassRequest, { type: 'kick' | 'rename' | 'hand-over' | 'broadcast' }>,
  { roster, door }: Students,
  teachers: ControlCenters,
): Reply {
  const seat = roster.seats.get(request.seat ?? 0);
  if (!seat) return NO_SEAT;
  const name = seat.shownName;
  switch (request.type) {
    case 'kick':
      if (request.block) door.block(seat);
      roster.release(seat, 'removed');
      return { ok: true };
    case 'rename': {
      const reply = roster.rename(seat, request.name);
      if (seat.shownName !== name) teachers.note('session', `${name} is now ${seat.shownName}.`);
      return reply;
    }
    case 'hand-over':
      return { ok: true, ...roster.offer(seat) };
    case 'broadcast':
      seat.notify({ kind: 'message', from: 'teacher', text: request.text });
      teachers.note('broadcast', `To ${name}: ${request.text}`);
      return { ok: true };
  }
}
