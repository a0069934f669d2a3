import type { Socket } from 'socket.io';

/** A page left open does not keep a class going for ever. */
const UNTOUCHED_MS = 12 * 3600_000;

/** The sockets that have reached one session. It notices when the class has been abandoned. */
export class Attendance {
  private readonly sockets = new Set<Socket>();
  private readonly timer: NodeJS.Timeout;
  private attendedAt = performance.now();
  private touchedAt = performance.now();
  private isClosed = false;

  constructor(abandonedMs: number, onAbandoned: () => void) {
    const check = (): void => {
      const now = performance.now();
      if (this.sockets.size > 0) this.attendedAt = now;
      if (now - this.attendedAt >= abandonedMs || now - this.touchedAt >= UNTOUCHED_MS) onAbandoned();
    };
    this.timer = setInterval(check, abandonedMs / 30).unref();
  }

  add(socket: Socket): void {
    if (this.isClosed) socket.conn.close();
    if (this.sockets.has(socket)) return;
    this.sockets.add(socket);
    socket.onAny((event) => {
      if (event === 'input' || event === 'request') this.touchedAt = performance.now();
    });
    socket.once('disconnect', () => this.sockets.delete(socket));
  }

  /** A page that is dropped connects again by itself, as after any break in its network. */
  close(dropSockets: boolean): void {
    this.isClosed = true;
    clearInterval(this.timer);
    if (dropSockets) for (const socket of this.sockets) socket.conn.close();
  }
}
