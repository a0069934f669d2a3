import { io, type Socket } from 'socket.io-client';

export interface SocketOptions {
  /** The server's address, with its path prefix if it has one. The page's own origin by default. */
  readonly serverUrl?: string;
  /** In the order to try them. */
  readonly transports?: readonly ('websocket' | 'polling')[];
  /** For use outside a browser, where nothing adds a cookie. */
  readonly headers?: Readonly<Record<string, string>>;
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
    extraHeaders: options.headers,
    auth: { ...auth },
  });
  // Some filters leave a WebSocket hanging instead of refusing it, so after a timeout start with polling.
  socket.on('connect_error', (error) => {
    if (error.message === 'timeout' && !options.transports) socket.io.opts.transports = ['polling', 'websocket'];
  });
  socket.on('sync', (done: () => void) => done());
  return socket;
}
