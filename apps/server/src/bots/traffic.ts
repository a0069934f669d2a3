import { Agent as HttpAgent } from 'node:http';
import { Agent as HttpsAgent } from 'node:https';
import { Socket } from 'node:net';

/** Counts the bytes that arrive on every connection that its agent opens, with all of their framing. */
export class Traffic {
  readonly agent: HttpAgent;
  private readonly open = new Set<Socket>();
  private fromClosed = 0;

  constructor(serverUrl: string) {
    const agent = new (serverUrl.startsWith('https:') ? HttpsAgent : HttpAgent)({ keepAlive: true });
    const connect = agent.createConnection.bind(agent);
    agent.createConnection = (...args) => {
      const socket = connect(...args);
      if (socket instanceof Socket) this.track(socket);
      return socket;
    };
    this.agent = agent;
  }

  get received(): number {
    return [...this.open].reduce((sum, socket) => sum + socket.bytesRead, this.fromClosed);
  }

  private track(socket: Socket): void {
    this.open.add(socket);
    socket.once('close', () => {
      this.open.delete(socket);
      this.fromClosed += socket.bytesRead;
    });
  }
}
