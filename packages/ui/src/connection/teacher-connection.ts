import {
  type AgentKind,
  type DialogAnswer,
  HISTORY_LENGTH,
  LIMITS,
  type Literal,
  type MouseState,
  PROTOCOL_VERSION,
  type Refusal,
  type Reply,
  refusal,
  type SeatOffer,
  type ServerToTeacher,
  type SessionFile,
  type SessionSettings,
  TEACHER_NAMESPACE,
  type TeacherRequest,
  type TeacherToServer,
  type TeacherWelcome,
} from '@hubbub/protocol';
import type { Socket } from 'socket.io-client';
import { Screen } from './screen.ts';
import { createSocket, type SocketOptions } from './socket.ts';
import { Store } from './store.ts';

export interface TeacherState {
  readonly online: boolean;
  /** Why the server would not open this control center. */
  readonly refusal: Refusal | null;
  /** Null until the server answers. Its `status`, `log` and `console` are kept up to date. */
  readonly session: TeacherWelcome | null;
  /** Present whenever `session` is. */
  readonly screen: Screen | null;
}

export interface TeacherOptions extends SocketOptions {
  readonly code: string;
  /** From the address that `hubbub host` prints. A signed-in teacher needs none. */
  readonly secret?: string;
}

const RETRY_MS = 1000;
const OFFLINE = refusal('unavailable', 'The server cannot be reached. Try again when the connection is back.');

/** A control center's link to its session. Requests never reject: each resolves to a `Reply`. */
export class TeacherConnection extends Store<TeacherState> {
  private readonly socket: Socket<ServerToTeacher, TeacherToServer>;
  private changeCount = 0;
  private retry: ReturnType<typeof setTimeout> | undefined;

  constructor({ code, secret, ...options }: TeacherOptions) {
    super({ online: false, refusal: null, session: null, screen: null });
    const socket = createSocket(TEACHER_NAMESPACE, options, { protocol: PROTOCOL_VERSION, code, secret });
    this.socket = socket;
    this.listen();
    socket.connect();
  }

  /** Runs a once button, or starts or stops a forever button, by its index in the screen's layout. */
  press(widget: number): Promise<Reply> {
    const { screen } = this.getSnapshot();
    const button = screen?.layout.widgets[widget];
    if (button?.kind !== 'button' || !button.forever) return this.request({ type: 'button', widget, down: true });
    const down = screen?.getSnapshot().widgets[widget].value !== true;
    return this.change({ type: 'button', widget, down }, down);
  }

  /** Changes a slider, switch, chooser (give the choice itself) or input box. The screen shows it at once. */
  set(widget: number, value: Literal): Promise<Reply> {
    return this.change({ type: 'set', widget, value }, value);
  }

  mouse(state: MouseState): void {
    void this.request({ type: 'mouse', ...state });
  }

  /** The entry, what it prints and any error come back in the session's `console`. */
  command(code: string, agent: AgentKind = 'observer'): Promise<Reply> {
    return this.request({ type: 'command', code, agent });
  }

  halt(): Promise<Reply> {
    return this.request({ type: 'halt' });
  }

  answer(dialog: number, value: DialogAnswer): Promise<Reply> {
    return this.request({ type: 'answer', dialog, value });
  }

  /** Uploads a file, and answers a `file` dialog with it. */
  async answerWithFile(dialog: number, file: File): Promise<Reply> {
    const uploaded = await this.upload(file);
    return uploaded.ok ? this.answer(dialog, file.name) : uploaded;
  }

  /** Speed, view updates, mirroring, the pause, the lock, the size limit and the grace period. */
  configure(settings: Partial<SessionSettings>): Promise<Reply> {
    return this.request({ type: 'settings', settings });
  }

  kick(seat: number, block = false): Promise<Reply> {
    return this.request({ type: 'kick', seat, block });
  }

  unblock(block: number): Promise<Reply> {
    return this.request({ type: 'unblock', block });
  }

  rename(seat: number, name: string): Promise<Reply> {
    return this.request({ type: 'rename', seat, name });
  }

  /** Gets a code that moves the seat to the device on which it is typed. */
  handOver(seat: number): Promise<Reply<SeatOffer>> {
    return this.request({ type: 'hand-over', seat }) as Promise<Reply<SeatOffer>>;
  }

  /** An empty one removes it. */
  setPassword(password: string): Promise<Reply> {
    return this.request({ type: 'password', password });
  }

  setPracticeStudents(count: number): Promise<Reply> {
    return this.request({ type: 'practice', count });
  }

  /** Calls `listener` when the model runs `beep`, until the function that it returns is called. */
  onBeep(listener: () => void): () => void {
    this.socket.on('beep', listener);
    return () => this.socket.off('beep', listener);
  }

  /** As `hubnet-reset`: the model sees every student exit, and then enter again. */
  reset(): Promise<Reply> {
    return this.request({ type: 'reset' });
  }

  /** To everyone, or to one seat. */
  broadcast(text: string, seat?: number): Promise<Reply> {
    return this.request({ type: 'broadcast', text, seat });
  }

  end(): Promise<Reply> {
    return this.request({ type: 'end' });
  }

  /** Puts a file in the session's folder. */
  async upload(file: File): Promise<Reply> {
    for (let offset = 0; ; offset += LIMITS.uploadChunkBytes) {
      const end = offset + LIMITS.uploadChunkBytes;
      const bytes = new Uint8Array(await file.slice(offset, end).arrayBuffer());
      const last = end >= file.size;
      const reply = await this.ask(() => this.socket.emitWithAck('upload', { name: file.name, offset, bytes, last }));
      if (last || !reply.ok) return reply;
    }
  }

  /** What is in the session's folder: the model's side files, uploads, and what the model wrote. */
  files(): Promise<Reply<{ files: readonly SessionFile[] }>> {
    return this.ask(() => this.socket.emitWithAck('files'));
  }

  async download(name: string): Promise<Reply<{ file: Blob }>> {
    const reply = await this.ask(() => this.socket.emitWithAck('download', name));
    return reply.ok ? { ok: true, file: new Blob([new Uint8Array(reply.bytes)]) } : reply;
  }

  /** Empties this page's copy of the Command Center. */
  clearConsole(): void {
    this.amend(() => ({ console: [] }));
  }

  request(request: TeacherRequest): Promise<Reply> {
    return this.ask(() => this.socket.emitWithAck('request', request));
  }

  /** Closes the socket for good. The class goes on. */
  close(): void {
    clearTimeout(this.retry);
    this.socket.disconnect();
  }

  /** A request made while offline is refused, since a button pressed minutes late would be a surprise. */
  private async ask<Result>(send: () => Promise<Reply<Result>>): Promise<Reply<Result>> {
    return this.socket.connected ? send().catch(() => OFFLINE) : OFFLINE;
  }

  /** The server replies after the frame that holds the outcome. */
  private async change(request: TeacherRequest & { widget: number }, shown: Literal): Promise<Reply> {
    const { screen } = this.getSnapshot();
    const sequence = ++this.changeCount;
    screen?.hold(request.widget, shown, sequence);
    const reply = await this.request(request);
    screen?.release((held) => held === sequence);
    return reply;
  }

  private amend(change: (session: TeacherWelcome) => Partial<TeacherWelcome>): void {
    const { session } = this.getSnapshot();
    if (session) this.update({ session: { ...session, ...change(session) } });
  }

  private listen(): void {
    const { socket } = this;
    socket.on('welcome', (session) => {
      this.update({ online: true, refusal: null, session, screen: this.getSnapshot().screen ?? new Screen(session) });
    });
    socket.on('disconnect', () => this.update({ online: false }));
    socket.on('connect_error', (error: Error & { data?: Refusal }) => {
      // Socket.IO never tries again after a refusal, but this kind passes.
      const isPassing = error.data?.reason === 'unavailable';
      if (isPassing) this.retry = setTimeout(() => socket.connect(), RETRY_MS);
      this.update({ online: false, refusal: isPassing ? null : (error.data ?? null) });
    });
    socket.on('f', (frame) => this.getSnapshot().screen?.apply(frame));
    socket.on('status', (change) => this.amend(({ status }) => ({ status: { ...status, ...change } })));
    socket.on('log', (entry) => this.amend(({ log }) => ({ log: [...log, entry].slice(-HISTORY_LENGTH) })));
    socket.on('console', (entries) => {
      this.amend((session) => ({ console: [...session.console, ...entries].slice(-HISTORY_LENGTH) }));
    });
  }
}
