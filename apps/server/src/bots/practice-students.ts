import { randomUUID } from 'node:crypto';
import { PROTOCOL_VERSION, type Reply, refusal } from '@hubbub/protocol';
import type { Seat, StudentSocket } from '../gateway/seat.ts';
import type { Students } from '../gateway/students.ts';
import { MoveMaker } from './moves.ts';

/** About one move a second each, which a teacher can follow. */
const MEAN_GAP_MS = 1000;

/** Practice students live in the server and have no screen, so all that they do with a message is confirm it. */
function createPage(): StudentSocket {
  const emit = (event: string, done?: unknown): boolean => {
    if (event === 'sync' && typeof done === 'function') queueMicrotask(() => done());
    return true;
  };
  return { emit };
}

/**
 * The made-up students with whom a teacher tries an activity. They take ordinary seats, so the model, the roster and
 * the record treat them as anyone else. Each stops by itself when its seat goes, so nothing needs closing.
 */
export class PracticeStudents {
  private readonly pages = new Map<Seat, StudentSocket>();

  constructor(private readonly students: Students) {}

  get seats(): Seat[] {
    return [...this.pages.keys()].filter((seat) => this.has(seat));
  }

  has(seat: Seat): boolean {
    return seat.socket !== undefined && seat.socket === this.pages.get(seat);
  }

  /** Seats this many more, named `Practice 1` and so on. It stops at the first refusal, such as a full class. */
  add(count: number): Reply {
    for (let number = 1, added = 0; added < count; number++) {
      const page = createPage();
      const request = { protocol: PROTOCOL_VERSION, code: '', token: randomUUID(), name: `Practice ${number}` };
      const joined = this.students.roster.join(page, request, true);
      if (!joined.ok && joined.reason === 'name-taken') continue;
      if (!joined.ok) return joined;
      this.start(joined.seat, page);
      added++;
    }
    return { ok: true };
  }

  /** Adds or removes as many as it takes. The model sees each that goes exit. */
  setCount(count: number): Reply {
    const { seats } = this;
    if (count > 0 && this.students.widgets.length === 0)
      return refusal('not-allowed', 'This model has no controls for students.');
    for (const seat of seats.slice(count)) this.students.roster.release(seat, 'left');
    return this.add(count - seats.length);
  }

  removeAll(): void {
    this.setCount(0);
  }

  /** Sets a seat from before a restart playing again. */
  resume(seat: Seat): void {
    const page = createPage();
    this.students.roster.occupy(seat, page);
    this.start(seat, page);
  }

  private start(seat: Seat, page: StudentSocket): void {
    this.pages.set(seat, page);
    this.play(seat, new MoveMaker(this.students.widgets));
  }

  private play(seat: Seat, moves: MoveMaker): void {
    const act = (): void => {
      if (!this.has(seat)) {
        this.pages.delete(seat);
        return;
      }
      const move = !this.students.isPaused && moves.next(this.students.world);
      if (move) void this.students.input(seat, { ...move, sequence: seat.lastSequence + 1 });
      this.play(seat, moves);
    };
    setTimeout(act, MEAN_GAP_MS * (0.5 + Math.random())).unref();
  }
}
