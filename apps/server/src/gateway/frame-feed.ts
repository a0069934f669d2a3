import type { FrameEvents } from '@hubbub/protocol';
import type { Socket } from 'socket.io';
import type { FrameParts } from '../session/messages.ts';

/** A page is asked to confirm each stretch of this many frames or bytes. */
const STRETCH_FRAMES = 16;
const STRETCH_BYTES = 64 * 1024;
/** With this many stretches unconfirmed, it is sent nothing until it has caught up. */
const MAX_UNCONFIRMED = 4;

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

  constructor(
    private readonly socket: Pick<Socket<Record<never, never>, FrameEvents>, 'emit'>,
    private readonly listener: FeedListener,
  ) {
    listener.needsKeyframe();
  }

  get isLagging(): boolean {
    return this.state === 'lagging';
  }

  /** Takes one moment's frame, and its keyframe if one was made. */
  offer(frame: FrameParts, keyframe: FrameParts | undefined): void {
    if (this.state === 'lagging' || (this.state === 'wants-keyframe' && !keyframe)) return;
    this.state = 'current';
    const bytes = Buffer.concat(keyframe ?? frame);
    if (bytes.length === 0) return;
    this.socket.emit('f', bytes);
    this.count(bytes.length);
  }

  /** Counts a message that was sent, so that a flood of anything makes the page lag rather than queue. */
  count(bytes: number): void {
    if (this.isLagging) return;
    this.bytes += bytes;
    if (++this.frames >= STRETCH_FRAMES || this.bytes >= STRETCH_BYTES) this.endStretch();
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
    this.listener.lagChanged();
  }
}
