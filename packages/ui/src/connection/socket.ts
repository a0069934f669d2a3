import { io, type Socket } from 'socket.io-client';

export interface SocketOptions {
  /** The server's address, with its path prefix if it has one. The page's own origin by default. */
  readonly serverUrl?: string;
  /** In the order to try them. */
  readonly transports?: readonly ('websocket' | 'polling')[];
  /** For use outside a browser, where nothing adds a cookie. */
  readonly headers?: Readonly<Record<string, string>>;
  /** For use in Node: the `http.Agent` that opens the connections. */
  readonly agent?: object;
}

/** A socket of its own, not yet connected. It tries a WebSocket first, and falls back to long-polling. */
export function createSocket(namespace: string, options: SocketOptions, auth?: object): Socket {
  const server = new URL(options.serverUrl ?? location.origin);
  const socket = io(server.origin + namespace, {
    path: `${server.pathname.replace(/\/$/, '')}/socket.io`,
    transports: [...(options.transports ?? ['websocket', 'polling'])],
    tryAllTransports: true,
    forceNew: true,
    autoConnect: false,
    timeout: 5000,
    reconnectionDelay: 300,
    reconnectionDelayMax: 3000,
    // The library's type allows only what a browser could give.
    agent: (options.agent ?? false) as boolean,
    extraHeaders: options.headers,
    auth: { ...auth },
  });
  // Some filters leave a WebSocket hanging instead of refusing it, so after a timeout start with polling.
  socket.on('connect_error', (error) => {
    if (error.message === 'timeout' && !options.transports) socket.io.opts.transports = ['polling', 'websocket'];
  });
  socket.on('sync', (done: () => void) => done());
  probeOnWaking(socket);
  return socket;
}

const PROBE_MS = 4000;
const probing = new WeakSet<Socket>();

/**
 * Starts a new connection if the server stays silent when asked. A change of network leaves a socket open but dead, and
 * Socket.IO's own heartbeat takes up to 25 seconds to notice.
 */
export function probe(socket: Socket): void {
  if (!socket.connected || probing.has(socket)) return;
  const { id } = socket;
  const { engine } = socket.io;
  let wasHeard = false;
  const hear = (): void => {
    wasHeard = true;
  };
  probing.add(socket);
  engine.once('packet', hear);
  socket.timeout(PROBE_MS).emit('probe', () => {
    probing.delete(socket);
    engine.off('packet', hear);
    if (!wasHeard && socket.connected && socket.id === id) socket.disconnect().connect();
  });
}

function probeOnWaking(socket: Socket): void {
  if (typeof document === 'undefined') return;
  const check = (): void => probe(socket);
  socket.on('connect', () => {
    addEventListener('online', check);
    document.addEventListener('visibilitychange', check);
  });
  socket.on('disconnect', () => {
    removeEventListener('online', check);
    document.removeEventListener('visibilitychange', check);
  });
}
