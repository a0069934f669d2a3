import {
  type ConsoleEntry,
  HISTORY_LENGTH,
  type LogEntry,
  type ServerToTeacher,
  type SessionStatus,
  type TeacherToServer,
  type TeacherWelcome,
} from '@hubbub/protocol';
import type { Socket } from 'socket.io';
import { type Frames, TEACHERS } from '../session/messages.ts';
import { FrameFeed } from './frame-feed.ts';
import { Onlookers } from './onlookers.ts';

export type TeacherSocket = Socket<TeacherToServer, ServerToTeacher>;

/** The most text that the Command Center's history holds. */
const CONSOLE_CHARACTERS = 200_000;
const MAX_LOCAL_STUDENTS_WANTED = 20;

const lengthOf = (entries: readonly ConsoleEntry[]): number => entries.reduce((sum, { text }) => sum + text.length, 0);

/** The pages that have one session's control center open, and what a page that opens it later must be told. */
export class ControlCenters {
  readonly onlookers: Onlookers;
  private readonly feeds = new Map<TeacherSocket, FrameFeed>();
  /** How many of the Command Center's entries each page has yet to be sent. */
  private readonly unprinted = new WeakMap<TeacherSocket, number>();
  private log: LogEntry[] = [];
  private console: ConsoleEntry[] = [];
  private logCount = 0;

  constructor(
    private readonly about: Omit<TeacherWelcome, 'status' | 'log' | 'console'>,
    public status: SessionStatus,
    private readonly needsKeyframe: (seat: number) => void,
  ) {
    this.onlookers = new Onlookers(status, needsKeyframe);
  }

  add(socket: TeacherSocket): void {
    socket.emit('welcome', { ...this.about, status: this.status, log: this.log, console: this.console });
    const listener = { needsKeyframe: () => this.needsKeyframe(TEACHERS), lagChanged: () => this.sendConsole(socket) };
    this.feeds.set(socket, new FrameFeed(socket, listener));
    socket.once('disconnect', () => this.feeds.delete(socket));
  }

  show(frames: Frames): void {
    const { teachers, keyframes } = frames;
    this.onlookers.show(frames);
    for (const feed of this.feeds.values()) feed.offer(teachers, keyframes.get(TEACHERS));
  }

  setStatus(change: Partial<SessionStatus>): void {
    this.status = { ...this.status, ...change };
    for (const socket of this.feeds.keys()) socket.emit('status', change);
    this.onlookers.tell(this.status);
  }

  beep(): void {
    for (const [socket, feed] of this.feeds) if (!feed.isLagging) socket.emit('beep');
  }

  wantLocalStudents(more: number): void {
    const wanted = Math.max(0, Math.min(MAX_LOCAL_STUDENTS_WANTED, this.status.localStudentsWanted + more));
    if (wanted !== this.status.localStudentsWanted) this.setStatus({ localStudentsWanted: wanted });
  }

  note(kind: LogEntry['kind'], text: string): void {
    const entry = { id: ++this.logCount, time: Date.now(), kind, text };
    this.log = [...this.log, entry].slice(-HISTORY_LENGTH);
    for (const socket of this.feeds.keys()) socket.emit('log', entry);
  }

  print(entries: readonly ConsoleEntry[]): void {
    const history = [...this.console, ...entries].slice(-HISTORY_LENGTH);
    let excess = lengthOf(history) - CONSOLE_CHARACTERS;
    while (excess > 0 && history.length > 1) excess -= history.shift()?.text.length ?? 0;
    this.console = history;
    for (const socket of this.feeds.keys()) {
      this.unprinted.set(socket, (this.unprinted.get(socket) ?? 0) + entries.length);
      this.sendConsole(socket);
    }
  }

  /** A page that is lagging gets its entries when it has caught up, as far as the history still holds them. */
  private sendConsole(socket: TeacherSocket): void {
    const feed = this.feeds.get(socket);
    const count = this.unprinted.get(socket);
    if (!count || !feed || feed.isLagging) return;
    this.unprinted.delete(socket);
    const entries = this.console.slice(-count);
    socket.emit('console', entries);
    feed.count(lengthOf(entries));
  }
}
