import { type JoinRequest, type Reply, refusal, type StudentInput, type Welcome } from '@hubbub/protocol';
import { joinRequestSchema, studentInputSchema } from '@hubbub/protocol/schemas';
import type { Socket } from 'socket.io';
import { sha256 } from '../secrets.ts';
import type { SessionOptions } from './live-session.ts';
import { RateLimit } from './rate-limit.ts';
import { checked, checkProtocol, NO_SUCH_CLASS, serve } from './replies.ts';
import type { Seat, StudentSocket } from './seat.ts';
import type { SessionManager } from './session-manager.ts';
import type { Students } from './students.ts';

const NOT_SEATED = refusal('no-seat', 'Join the class first.');

/** Serves one student's socket. Whatever it sends, the sender is the seat that it holds. */
export function serveStudent(
  socket: Socket & StudentSocket,
  sessions: SessionManager,
  log: SessionOptions['log'],
): void {
  // By socket and not by address, since a whole school may share one.
  const joins = new RateLimit(1, 20);
  let place: { readonly students: Students; readonly seat: Seat } | undefined;
  const held = (): typeof place => (place?.seat.socket === socket ? place : undefined);

  const join = (request: JoinRequest): Reply<Welcome> => {
    if (!joins.allow()) return refusal('too-fast', 'Too many tries. Wait a moment, and try again.');
    const outdated = checkProtocol(request.protocol);
    if (outdated) return outdated;
    const session = sessions.find(request.code);
    if (!session) return sessions.explainAbsence(request.code) ?? NO_SUCH_CLASS;
    if (session.launch.model.clientWidgets.length === 0) {
      return refusal('not-allowed', 'This model has no screen for students. Watch your teacher’s screen.');
    }
    const { students } = session;
    const current = held();
    if (current && (current.students !== students || current.seat.tokenHash !== sha256(request.token))) {
      return refusal('seat-in-use', 'You have joined already.');
    }
    const joined = students.roster.join(socket, request);
    if (!joined.ok) return joined;
    session.attendance.add(socket);
    place = { students, seat: joined.seat };
    return { ok: true, ...students.welcome(joined.seat) };
  };

  const input = (sent: StudentInput): Reply | Promise<Reply> => {
    const current = held();
    return current ? current.students.input(current.seat, sent) : NOT_SEATED;
  };

  const leave = (): Reply => {
    const current = held();
    current?.students.roster.release(current.seat, 'left');
    return current ? { ok: true } : NOT_SEATED;
  };

  const handlers = { join: checked(joinRequestSchema, join), input: checked(studentInputSchema, input), leave };
  serve(socket, log, new Map(Object.entries(handlers)));
  socket.once('disconnect', () => {
    const current = held();
    current?.students.roster.setAway(current.seat);
  });
}
