import { randomUUID } from 'node:crypto';
import { io } from 'socket.io-client';
import { PROTOCOL_VERSION, STUDENT_NAMESPACE, TEACHER_NAMESPACE } from '../../packages/protocol/src/index.ts';

const once = { forceNew: true, reconnection: false, transports: ['websocket'] };

/** Joins over a real socket, uses a widget, and goes. Resolves with the server's last reply. */
export async function playOnce(joinUrl, name, tag, value) {
  const { origin, pathname } = new URL(joinUrl);
  const socket = io(origin + STUDENT_NAMESPACE, once).timeout(30_000);
  try {
    const request = { protocol: PROTOCOL_VERSION, code: pathname.split('/').at(-1), token: randomUUID(), name };
    const joined = await socket.emitWithAck('join', request);
    return joined.ok ? await socket.emitWithAck('input', { sequence: 1, tag, value }) : joined;
  } finally {
    socket.close();
  }
}

/** Whether a socket with these headers is let into a class's control center. */
export function opensControlCenter(origin, auth, extraHeaders = {}) {
  const socket = io(origin + TEACHER_NAMESPACE, {
    ...once,
    extraHeaders,
    auth: { protocol: PROTOCOL_VERSION, ...auth },
  });
  return new Promise((resolve) => {
    socket.on('welcome', () => resolve(true)).on('connect_error', () => resolve(false));
  }).finally(() => socket.close());
}
