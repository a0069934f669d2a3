import { randomInt } from 'node:crypto';
import type { DateReading, Dialog, DialogAnswer, FileSystem, HubNetNotice, Mouse } from '@hubbub/engine';
import type { Outside } from '../journal/journal-host.ts';
import type { Desk } from './desk.ts';

/** What the outside needs of the engine's loop. */
export interface Breathing {
  /** Takes messages and sends frames until the deadline, a halt, or `isOver`. */
  waitUntil(deadline: number, isOver?: () => boolean): void;
  /** Does the same once, without waiting. */
  breathe(): void;
  /** Asks for the view to be sent. False if it is not updating. */
  showView(): boolean;
  /** Whether the model has been handed students' messages that it has yet to fetch. */
  hasQueue(): boolean;
  notice(notice: HubNetNotice): void;
}

/** A live session's clock, pointer, dialogs and pace. */
export class LiveOutside implements Outside {
  private startedAt = performance.now();

  constructor(
    private readonly desk: Desk,
    private readonly loop: Breathing,
    readonly files: FileSystem,
  ) {}

  now(): number {
    return performance.now() - this.startedAt - this.desk.pausedMs;
  }

  /** Carries on from a reading of the clock, so that the model never sees the time that it was stopped for. */
  continueFrom(now: number): void {
    this.startedAt = performance.now() - now;
  }

  date(): DateReading {
    const date = new Date();
    return { epochMs: date.getTime(), utcOffsetMinutes: -date.getTimezoneOffset() };
  }

  newSeed(): number {
    return randomInt(-(2 ** 31), 2 ** 31);
  }

  mouse(): Mouse {
    return this.desk.pointer.read(performance.now());
  }

  wait(milliseconds: number): void {
    if (milliseconds > 0) this.desk.pace.noteWait();
    this.loop.waitUntil(performance.now() + milliseconds);
  }

  poll(): void {
    this.loop.breathe();
  }

  display(): void {
    const { pace } = this.desk;
    const { speed } = pace;
    const isShown = this.loop.showView();
    // Moving the speed slider ends a wait that may be seconds long.
    this.loop.waitUntil(pace.frame(performance.now(), isShown, this.loop.hasQueue()), () => pace.speed !== speed);
    if (pace.speed !== speed) pace.restartFrames(performance.now());
  }

  awaitStudents(idle: boolean): void {
    const { agenda, pace } = this.desk;
    this.loop.waitUntil(idle ? pace.emptyPoll(performance.now()) : 0, () => agenda.hasArrivals);
  }

  ask(dialog: Dialog): DialogAnswer | undefined {
    const { desk } = this;
    desk.showDialog(dialog);
    this.loop.waitUntil(Number.POSITIVE_INFINITY, () => desk.answer !== undefined);
    const { answer } = desk;
    desk.showDialog(null);
    return answer;
  }

  print(text: string, place: 'command-center' | 'output-area'): void {
    if (place === 'command-center') this.desk.console.print(text);
  }

  beep(): void {
    this.desk.beep();
  }

  hubnetNotice(notice: HubNetNotice): void {
    if (notice.kind === 'fetched') this.desk.pace.noteFetch();
    this.loop.notice(notice);
  }
}
