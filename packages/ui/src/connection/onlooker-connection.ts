import {
  type Outlook,
  PROTOCOL_VERSION,
  type Refusal,
  type ServerToOnlooker,
  TEACHER_NAMESPACE,
} from '@hubbub/protocol';
import type { Socket } from 'socket.io-client';
import { Screen } from './screen.ts';
import { createSocket } from './socket.ts';
import { Store } from './store.ts';
import type { TeacherOptions } from './teacher-connection.ts';

export interface OnlookerState {
  readonly online: boolean;
  /** Why the server will not show it now. */
  readonly refusal: Refusal | null;
  readonly screen: Screen | null;
  readonly outlook: Outlook | null;
}

const RETRY_MS = 2000;

/** Watches the projector's screen, or one seat's. Nobody tends a projector, so it waits for a class that is put away. */
export class OnlookerConnection extends Store<OnlookerState> {
  private readonly socket: Socket<ServerToOnlooker>;
  private retry: ReturnType<typeof setTimeout> | undefined;

  constructor({ code, secret, watch, ...options }: TeacherOptions & { readonly watch: 'projector' | number }) {
    super({ online: false, refusal: null, screen: null, outlook: null });
    const socket = createSocket(TEACHER_NAMESPACE, options, { protocol: PROTOCOL_VERSION, code, secret, watch });
    this.socket = socket;
    socket.on('layout', (layout) => {
      this.update({ online: true, refusal: null, screen: this.getSnapshot().screen ?? new Screen(layout) });
    });
    socket.on('outlook', (outlook: Outlook) => {
      this.update({ outlook });
      if (outlook.isOver && watch === 'projector') this.connectSoon();
    });
    socket.on('f', (frame) => this.getSnapshot().screen?.apply(frame));
    socket.on('disconnect', () => this.update({ online: false }));
    socket.on('connect_error', ({ data }: Error & { data?: Refusal }) => {
      if (data?.reason === 'unavailable' || data?.reason === 'put-away') this.connectSoon();
      this.update({ online: false, refusal: data ?? null });
    });
    socket.connect();
  }

  close(): void {
    clearTimeout(this.retry);
    this.socket.disconnect();
  }

  private connectSoon(): void {
    clearTimeout(this.retry);
    this.retry = setTimeout(() => this.socket.disconnect().connect(), RETRY_MS);
  }
}
