import {
  type CloseReason,
  frameFromText,
  HISTORY_LENGTH,
  type JoinRequest,
  LIMITS,
  type Literal,
  MOUSE_UP_TAG,
  type Notice,
  normalizeClassCode,
  PROTOCOL_VERSION,
  type Refusal,
  type Reply,
  refusal,
  type ServerToStudent,
  STUDENT_NAMESPACE,
  type StudentInput,
  type StudentToServer,
  tagOf,
  VIEW_TAG,
  type Welcome,
} from '@hubbub/protocol';
import type { Socket } from 'socket.io-client';
import { Outbox } from './outbox.ts';
import { Screen } from './screen.ts';
import { BROWSER_SEAT_MEMORY, createToken, NO_SEAT_MEMORY, type SeatMemory } from './seat-memory.ts';
import { createSocket, probe, type SocketOptions } from './socket.ts';
import { Store } from './store.ts';
import { initialState, type StudentState } from './student-state.ts';

export interface StudentOptions extends SocketOptions {
  /** The code in the page's address, if it has one. */
  readonly code?: string;
  /** False keeps the seat out of the browser's storage, so that several students can share a page. */
  readonly remember?: boolean | SeatMemory;
  /** Called once with the server's answer to each input. */
  readonly onReply?: (sequence: number, reply: Reply) => void;
}

const RETRY_MS = 1000;
/** After these, the browser keeps its token. */
const SEAT_MAY_REMAIN: ReadonlySet<string> = new Set(['seat-in-use', 'replaced', 'unavailable', 'put-away']);

/** A student's link to a class. It returns to its seat after a reload or a lost connection, and loses no input. */
export class StudentConnection extends Store<StudentState> {
  private readonly socket: Socket<ServerToStudent, StudentToServer>;
  private readonly memory: SeatMemory;
  private readonly onReply: StudentOptions['onReply'];
  /** What to send on each connection, while there is a seat to take or keep. */
  private claim: JoinRequest | undefined;
  private seat: number | undefined;
  private seated = false;
  private readonly outbox = new Outbox(() => probe(this.socket));
  private readonly page = createToken();
  private attempt = 0;
  private retry: ReturnType<typeof setTimeout> | undefined;
  private lastNotice = 0;

  constructor(options: StudentOptions = {}) {
    const code = normalizeClassCode(options.code ?? '');
    super(initialState(code));
    const { remember = true } = options;
    this.memory = typeof remember === 'object' ? remember : remember ? BROWSER_SEAT_MEMORY : NO_SEAT_MEMORY;
    this.onReply = options.onReply;
    this.socket = createSocket(STUDENT_NAMESPACE, options, { textFrames: true });
    this.listen();
    this.resume(code);
    this.socket.connect();
  }

  /** The outcome shows in the state. A second call while the first is on its way does nothing. */
  join(name: string, typedCode = this.getSnapshot().code, password?: string): void {
    if (this.claim) return;
    const code = normalizeClassCode(typedCode);
    const known = this.memory.recall('device');
    const isKnown = known?.code === code && known.name.toLowerCase() === name.trim().toLowerCase();
    const token = isKnown ? known.token : createToken();
    this.ask({ protocol: PROTOCOL_VERSION, code, token, name, password });
  }

  /** Takes over the seat for which the teacher gave this code. */
  joinWithSeatCode(seatCode: string, typedCode = this.getSnapshot().code): void {
    if (this.claim && this.getSnapshot().phase !== 'resuming') return;
    this.ask({ protocol: PROTOCOL_VERSION, code: normalizeClassCode(typedCode), token: createToken(), seatCode });
  }

  /** Takes the seat back from the tab that replaced this one. If it has gone, the form shows. */
  reclaim(): void {
    if (this.claim) return;
    this.update({ phase: 'form', closeReason: null });
    this.resume(this.getSnapshot().code);
    this.sendClaim();
  }

  /** Presses the button with this index in the screen's layout. */
  press(widget: number): void {
    this.send(this.tagAt(widget), false);
  }

  /** Changes a slider, switch, chooser (give the choice itself) or input box. The screen shows it at once. */
  set(widget: number, value: Literal): void {
    const sequence = this.send(this.tagAt(widget), value);
    if (sequence !== undefined) this.getSnapshot().screen?.hold(widget, value, sequence);
  }

  /** A press in the view, in world coordinates. */
  mouseDown(x: number, y: number): void {
    this.send(VIEW_TAG, [x, y]);
  }

  mouseUp(x: number, y: number): void {
    this.send(MOUSE_UP_TAG, [x, y]);
  }

  /** Returns the input's sequence number, or undefined if it was not taken. */
  send(tag: string, value: Literal): number | undefined {
    if (this.getSnapshot().phase !== 'playing' || this.getSnapshot().paused) return undefined;
    if (this.pendingInputs >= LIMITS.inputBurst) {
      this.update({ refusal: refusal('too-fast', 'The class has not had your earlier moves yet. Wait a moment.') });
      return undefined;
    }
    if (typeof value === 'string' && value.length > LIMITS.textLength) {
      this.update({ refusal: refusal('bad-input', `Use at most ${LIMITS.textLength} characters.`) });
      return undefined;
    }
    const input = this.outbox.add(tag, value);
    if (this.seated) this.transmit(input);
    return input.sequence;
  }

  /** How many inputs the server has yet to confirm as stored. */
  get pendingInputs(): number {
    return this.outbox.waiting.length;
  }

  dismissNotice(id: number): void {
    this.update({ notices: this.getSnapshot().notices.filter((notice) => notice.id !== id) });
  }

  /** Gives up the seat, so that the model sees the student exit. */
  leave(): void {
    if (this.seated) this.socket.emit('leave', () => {});
    this.finish('left');
  }

  /** Closes the socket for good. Unless `leave` came first, the seat stays for its grace period. */
  close(): void {
    clearTimeout(this.retry);
    this.outbox.stopWatching();
    this.socket.disconnect();
  }

  private ask(claim: JoinRequest): void {
    const { code, token, name = '' } = claim;
    this.claim = claim;
    // Before the answer comes, so that a reload just now still finds the seat.
    this.memory.remember({ code, name, token });
    this.update({ phase: 'joining', code, name, refusal: null, closeReason: null });
    this.sendClaim();
  }

  private tagAt(widget: number): string {
    const definition = this.getSnapshot().screen?.layout.widgets[widget];
    return (definition && tagOf(definition)) ?? '';
  }

  /** Takes this browser's seat, from another tab too. With no code in the address, another class may be meant, so not then. */
  private resume(code: string): void {
    const own = this.memory.recall('tab');
    const seat = [own, this.memory.recall('device')].find((known) => known && (code === '' || known.code === code));
    if (!seat) return;
    this.claim = {
      protocol: PROTOCOL_VERSION,
      code: seat.code,
      token: seat.token,
      onlyIfAway: seat !== own && code === '',
    };
    this.update({ phase: 'resuming', name: seat.name });
  }

  private listen(): void {
    const { socket } = this;
    const goOffline = (): void => {
      this.seated = false;
      this.update({ online: false });
    };
    socket.on('connect', () => {
      this.update({ online: true });
      this.sendClaim();
    });
    socket.on('disconnect', goOffline);
    socket.on('connect_error', goOffline);
    const show = (frame: ArrayBuffer | Uint8Array): void => {
      const { screen } = this.getSnapshot();
      screen?.apply(frame);
      screen?.release((sequence) => sequence <= screen.mirror.progress.queued);
    };
    socket.on('f', show);
    socket.on('t', (frame) => show(frameFromText(frame)));
    socket.on('entered', () => this.seated && this.update({ phase: 'playing' }));
    socket.on('paused', (paused) => this.update({ paused, refusal: null }));
    socket.on('renamed', (name) => {
      if (!this.claim) return;
      this.claim = { ...this.claim, name };
      this.memory.remember({ code: this.claim.code, name, token: this.claim.token });
      this.update({ name });
    });
    socket.on('notice', (notice) => this.addNotices([notice]));
    socket.on('clearNotices', () => this.update({ notices: [] }));
    socket.on('closed', (reason) => this.seated && this.finish(reason));
  }

  private sendClaim(): void {
    const { claim, socket } = this;
    if (!claim || !socket.connected) return;
    const attempt = ++this.attempt;
    socket.emit('join', { ...claim, page: this.page, attempt, device: this.memory.device?.() }, (reply) => {
      if (!this.claim || this.attempt !== attempt) return;
      if (reply.ok) this.takeSeat(claim, reply);
      else this.loseClaim(claim, reply);
    });
  }

  private takeSeat({ protocol, token, password }: JoinRequest, welcome: Welcome): void {
    const { code, name, seat, paused } = welcome;
    const kept = seat === this.seat ? this.getSnapshot().screen : null;
    if (!kept) {
      this.outbox.clear();
      this.lastNotice = 0;
    }
    this.addNotices(welcome.notices);
    this.outbox.skipTo(welcome.lastSequence);
    this.seat = seat;
    this.seated = true;
    // With its name, a page that slept past the grace period takes a new seat by itself.
    this.claim = { protocol, code, token, name, password, reconnecting: true };
    this.memory.remember({ code, name, token });
    for (const input of this.outbox.waiting) this.transmit(input);
    const phase = welcome.entered ? 'playing' : 'waiting';
    this.update({ phase, paused, code, name, refusal: null, screen: kept ?? new Screen(welcome) });
  }

  private addNotices(notices: readonly Notice[]): void {
    const unseen = notices.filter(({ id }) => id > this.lastNotice);
    const earlier = this.lastNotice === 0 ? [] : this.getSnapshot().notices;
    this.lastNotice = unseen.at(-1)?.id ?? this.lastNotice;
    this.update({ notices: [...earlier, ...unseen].slice(-HISTORY_LENGTH) });
  }

  private loseClaim(claim: JoinRequest, reply: Refusal): void {
    const { phase } = this.getSnapshot();
    if ((reply.reason === 'unavailable' || reply.reason === 'too-fast') && phase !== 'joining') {
      this.claimAgainSoon();
    } else if (phase !== 'joining' && phase !== 'resuming' && reply.reason === 'no-such-class') {
      this.finish('ended');
    } else if (reply.reason === 'put-away' && phase !== 'joining') {
      this.finish(reply.reason);
    } else if (reply.reason === 'removed' || reply.reason === 'replaced' || reply.reason === 'moved') {
      this.finish(reply.reason);
    } else {
      if (!SEAT_MAY_REMAIN.has(reply.reason)) this.memory.forget(claim.token);
      this.claim = undefined;
      this.seat = undefined;
      this.outbox.clear();
      this.update({ phase: 'form', screen: null, refusal: phase === 'resuming' ? null : reply });
    }
  }

  private claimAgainSoon(): void {
    this.seated = false;
    clearTimeout(this.retry);
    this.retry = setTimeout(() => this.seated || this.sendClaim(), RETRY_MS);
  }

  private transmit(input: StudentInput): void {
    this.socket.emit('input', input, (reply: Reply) => {
      if (!this.outbox.waiting.includes(input)) return;
      // The server is stopping or starting. The input stays, and goes again once the seat is back.
      if (!reply.ok && (reply.reason === 'unavailable' || reply.reason === 'no-seat')) {
        this.claimAgainSoon();
        return;
      }
      this.outbox.settle(input);
      this.onReply?.(input.sequence, reply);
      const state = this.getSnapshot();
      if (!reply.ok) state.screen?.release((sequence) => sequence === input.sequence);
      if (!reply.ok || state.refusal) this.update({ refusal: reply.ok ? null : reply });
    });
  }

  private finish(closeReason: CloseReason): void {
    if (this.claim && !SEAT_MAY_REMAIN.has(closeReason)) this.memory.forget(this.claim.token);
    this.claim = undefined;
    this.seat = undefined;
    this.seated = false;
    this.outbox.clear();
    this.update({ phase: 'closed', closeReason, screen: null, notices: [], refusal: null });
  }
}
