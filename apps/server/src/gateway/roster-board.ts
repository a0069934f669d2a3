import type { RosterEntry } from '@hubbub/protocol';
import type { ControlCenters } from './control-centers.ts';
import type { Seat } from './seat.ts';

/** A crowd's joins reach the teacher as a few rosters, rather than one each. */
const DELAY_MS = 30;
const IDLE_MS = 60_000;
/** How often seats are checked for having gone idle. */
const IDLE_CHECK_MS = 5000;

/** Keeps the control centers' roster up to date. */
export class RosterBoard {
  private timer: NodeJS.Timeout | undefined;
  private isUrgent = false;
  private shown = '[]';

  constructor(
    private readonly seats: ReadonlyMap<number, Seat>,
    private readonly teachers: ControlCenters,
  ) {}

  refresh(): void {
    if (!this.isUrgent) this.schedule(DELAY_MS);
    this.isUrgent = true;
  }

  noteActivity(seat: Seat): void {
    if (this.isIdle(seat)) this.refresh();
    seat.activeAt = performance.now();
  }

  private schedule(delayMs: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.publish(), delayMs).unref();
  }

  private publish(): void {
    this.isUrgent = false;
    const roster = [...this.seats.values()].map((seat) => this.describe(seat));
    const json = JSON.stringify(roster);
    const practiceStudents = [...this.seats.values()].filter(({ details }) => details.isPractice).length;
    if (json !== this.shown) this.teachers.setStatus({ roster, practiceStudents });
    this.shown = json;
    if (roster.length > 0) this.schedule(IDLE_CHECK_MS);
  }

  private describe(seat: Seat): RosterEntry {
    return {
      seat: seat.number,
      name: seat.shownName,
      status: this.statusOf(seat),
      ...(seat.details.alias !== undefined && { modelName: seat.name }),
      ...(seat.offer && performance.now() < seat.offer.expiresAt && { offered: true }),
    };
  }

  private statusOf(seat: Seat): RosterEntry['status'] {
    if (seat.presence.state !== 'connected') return 'away';
    if (!this.teachers.status.listening) return 'waiting';
    if (seat.presence.feed.isLagging) return 'lagging';
    return this.isIdle(seat) ? 'idle' : 'connected';
  }

  private isIdle({ activeAt }: Seat): boolean {
    return !this.teachers.status.settings.paused && performance.now() - activeAt >= IDLE_MS;
  }
}
