import type { FrameEvents } from '@hubbub/protocol';
import type { Socket } from 'socket.io';
import type { FrameParts } from '../session/messages.ts';
import { sharedFrameGapMs } from './strain.ts';

/** A page is asked to confirm each stretch of this many frames or bytes. */
const STRETCH_FRAMES = 16;
const STRETCH_BYTES = 64 * 1024;
/** With this many stretches unconfirmed, it is sent nothing until it has caught up. */
const MAX_UNCONFIRMED = 4;
/** Socket.IO sends bytes as two messages and text as one, so a frame up to this size is cheaper as Base64. */
const TEXT_FRAME_BYTES = 1024;

type FeedSocket = Pick<Socket<Record<never, never>, FrameEvents>, 'emit'> & Partial<Pick<Socket, 'handshake'>>;

export interface FeedListener {
  needsKeyframe(): void;
  lagChanged(): void;
}

/** Sends frames to one socket, and never lets a queue grow: a page that falls behind skips to a fresh keyframe. */
export class FrameFeed {
  private state: 'wants-keyframe' | 'current' | 'lagging' = 'wants-keyframe';
  private frames = 0;
  private bytes = 0;
  private unconfirmed = 0;
  private readonly takesText: boolean;
  private sentAt = 0;
  /** Frames that will go out joined to a later one, or when the timer ends. */
  private held: Uint8Array[] = [];
  private heldBytes = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly socket: FeedSocket,
    private readonly listener: FeedListener,
    private readonly gapMs: (now: number) => number = sharedFrameGapMs,
  ) {
    this.takesText = socket.handshake?.auth.textFrames === true;
    listener.needsKeyframe();
  }

  get isLagging(): boolean {
    return this.state === 'lagging';
  }

  /** Takes one moment's frame, and its keyframe if one was made. One that `canWait` is held while the server is busy. */
  offer(frame: FrameParts, keyframe: FrameParts | undefined, canWait = false): void {
    if (this.state === 'lagging' || (this.state === 'wants-keyframe' && !keyframe)) return;
    this.state = 'current';
    if (keyframe) this.discardHeld();
    for (const part of keyframe ?? frame) {
      if (part.length > 0) this.held.push(part);
      this.heldBytes += part.length;
    }
    if (this.heldBytes === 0) return;
    const now = performance.now();
    const waitMs = canWait && !keyframe && this.heldBytes < STRETCH_BYTES ? this.sentAt + this.gapMs(now) - now : 0;
    if (waitMs > 0) this.timer ??= setTimeout(() => this.send(), waitMs);
    else this.send();
  }

  /** Call it when the socket leaves its seat. */
  discardHeld(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.held = [];
    this.heldBytes = 0;
  }

  /** Counts a message that was sent, so that a flood of anything makes the page lag rather than queue. */
  count(bytes: number): void {
    if (this.isLagging) return;
    this.bytes += bytes;
    if (++this.frames >= STRETCH_FRAMES || this.bytes >= STRETCH_BYTES) this.endStretch();
  }

  private send(): void {
    const bytes = Buffer.concat(this.held, this.heldBytes);
    this.discardHeld();
    this.sentAt = performance.now();
    if (this.takesText && bytes.length <= TEXT_FRAME_BYTES) this.socket.emit('t', bytes.toString('base64'));
    else this.socket.emit('f', bytes);
    this.count(bytes.length);
  }

  private endStretch(): void {
    this.frames = 0;
    this.bytes = 0;
    this.socket.emit('sync', () => {
      if (--this.unconfirmed > 0 || this.state !== 'lagging') return;
      this.state = 'wants-keyframe';
      this.listener.needsKeyframe();
      this.listener.lagChanged();
    });
    if (++this.unconfirmed < MAX_UNCONFIRMED) return;
    this.state = 'lagging';
    this.discardHeld();
    this.listener.lagChanged();
  }
}
