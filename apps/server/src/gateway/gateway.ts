import type { Server as HttpServer, IncomingHttpHeaders } from 'node:http';
import {
  LIMITS,
  type Refusal,
  refusal,
  STUDENT_NAMESPACE,
  TEACHER_NAMESPACE,
  type TeacherHandshake,
} from '@hubbub/protocol';
import {
  fileNameSchema,
  teacherHandshakeSchema,
  teacherRequestSchema,
  uploadChunkSchema,
} from '@hubbub/protocol/schemas';
import { Server, type Socket } from 'socket.io';
import { modelFolder, TEACHERS } from '../session/messages.ts';
import { withoutCode } from './client-interface.ts';
import { type Launch, LiveSession, type SessionOptions } from './live-session.ts';
import { BROKEN, checked, checkProtocol, MALFORMED, serve } from './replies.ts';
import { SessionFiles } from './session-files.ts';
import type { SessionManager } from './session-manager.ts';
import { serveStudent } from './student-socket.ts';

export interface TeacherClaim {
  readonly session: Launch;
  /** Of the socket's first request. Check `origin` before trusting `cookie`: any site can open a WebSocket. */
  readonly headers: IncomingHttpHeaders;
  /** From the address that `hubbub host` prints. */
  readonly secret: string | undefined;
}

export interface GatewayOptions {
  readonly sessions: SessionManager;
  /** Whether this socket may run the session's control center. */
  readonly authorizeTeacher: (claim: TeacherClaim) => Promise<boolean>;
}

export interface Gateway {
  /** Drops every socket, and leaves the HTTP server open. Call it before closing that, which would wait for them. */
  close(): void;
}

/** Serves students and control centers at `/socket.io`, by WebSocket or long-polling. */
export function attachGateway(httpServer: HttpServer, options: GatewayOptions): Gateway {
  const { sessions } = options;
  const { log } = sessions.options;
  const io = new Server(httpServer, {
    serveClient: false,
    maxHttpBufferSize: LIMITS.messageBytes,
    pingInterval: 10_000,
    pingTimeout: 15_000,
  });
  io.use((_socket, next) => next(asError(MALFORMED)));
  io.of(STUDENT_NAMESPACE).on('connection', (socket) => serveStudent(socket, sessions, log));

  const teachers = io.of(TEACHER_NAMESPACE);
  teachers.use(async (socket, next) => {
    const outcome = await admitTeacher(socket, options).catch((err) => {
      log.error({ err }, "A teacher's access could not be checked.");
      return BROKEN;
    });
    if (!(outcome instanceof LiveSession)) return next(asError(outcome));
    socket.data.session = outcome;
    return next();
  });
  teachers.on('connection', (socket) => {
    const session: LiveSession = socket.data.session;
    session.attendance.add(socket);
    const { watch } = socket.handshake.auth as TeacherHandshake;
    if (watch !== undefined) return serveOnlooker(socket, session, watch, log);
    const files = new SessionFiles(modelFolder(session.launch));
    const handlers = {
      request: checked(teacherRequestSchema, (request) => session.request(request)),
      upload: checked(uploadChunkSchema, (chunk) => files.upload(chunk)),
      download: checked(fileNameSchema, (name) => files.download(name)),
      files: () => files.list(),
    };
    serve(socket, log, new Map(Object.entries(handlers)));
    return session.teachers.add(socket);
  });

  let isClosed = false;
  io.engine.use((_request: unknown, _response: unknown, next: (error?: Error) => void) => {
    next(isClosed ? new Error('The server is stopping.') : undefined);
  });
  return {
    close: () => {
      isClosed = true;
      io.engine.close();
    },
  };
}

/** An onlooker's socket has no handlers, so a page left on a projector can control nothing. */
function serveOnlooker(
  socket: Socket,
  session: LiveSession,
  watch: 'projector' | number,
  log: SessionOptions['log'],
): void {
  const { title, model } = session.launch;
  const [seat, widgets] = watch === 'projector' ? [TEACHERS, model.widgets] : [watch, model.clientWidgets];
  serve(socket, log, new Map());
  session.teachers.onlookers.add(socket, seat, { title, widgets: withoutCode(widgets) });
}

async function admitTeacher(socket: Socket, options: GatewayOptions): Promise<LiveSession | Refusal> {
  const { auth, headers } = socket.handshake;
  const handshake = teacherHandshakeSchema.safeParse(auth);
  if (!handshake.success) return MALFORMED;
  const { protocol, code, secret } = handshake.data;
  const outdated = checkProtocol(protocol);
  if (outdated) return outdated;
  const session = options.sessions.find(code);
  if (!session)
    return options.sessions.explainAbsence(code, true) ?? refusal('no-such-class', 'This class is not running.');
  const allowed = await options.authorizeTeacher({ session: session.launch, headers, secret });
  return allowed ? session : refusal('not-allowed', 'Sign in as the teacher of this class to open its control center.');
}

/** Socket.IO hands an error's `data` to the page. */
function asError(data: Refusal): Error {
  return Object.assign(new Error(data.message), { data });
}
