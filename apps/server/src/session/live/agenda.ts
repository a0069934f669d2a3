import type { Widget } from '@hubbub/protocol';
import type { Action, Change, SeatEvent } from '../journal/format.ts';
import { isJob } from '../journal/simulation.ts';

/** `request` is answered once the action is performed. */
export interface Item<What extends Action = Action> {
  readonly action: What;
  readonly request?: number;
}

const MAX_WAITING_JOBS = 200;

/** What the teacher and the students have asked for, and the model has yet to do. */
export class Agenda {
  /** The forever buttons that are down, in the order of their next turns. */
  readonly forever = new Set<number>();
  private items: Item[] = [];
  private arrivals: SeatEvent[] = [];

  constructor(private readonly widgets: readonly Widget[]) {}

  get hasArrivals(): boolean {
    return this.arrivals.length > 0;
  }

  get hasItems(): boolean {
    return this.items.length > 0;
  }

  /** False when too many jobs are waiting already. */
  add(item: Item): boolean {
    if (isJob(item.action) && this.items.filter(({ action }) => isJob(action)).length >= MAX_WAITING_JOBS) return false;
    this.items.push(item);
    return true;
  }

  /** False when there is no such button. */
  button(widget: number, down: boolean): boolean {
    const button = this.widgets[widget];
    if (button?.kind !== 'button') return false;
    if (!button.forever) return !down || this.add({ action: ['press', widget] });
    if (down) this.forever.add(widget);
    else if (this.forever.delete(widget)) this.add({ action: ['lift', widget] });
    return true;
  }

  /** Drops the waiting jobs, and lifts every forever button. */
  halt(): void {
    this.items = this.items.filter(({ action }) => !isJob(action));
    for (const widget of this.forever) this.button(widget, false);
  }

  next(): Item | undefined {
    return this.items.shift();
  }

  /** The waiting changes, taken ahead of the waiting jobs. A button comes up only between its iterations. */
  takeChanges(): Item<Change>[] {
    const isUrgent = (item: Item): item is Item<Change> => !isJob(item.action) && item.action[0] !== 'lift';
    const changes = this.items.filter(isUrgent);
    this.items = this.items.filter((item) => !isUrgent(item));
    return changes;
  }

  arrive(event: SeatEvent): void {
    this.arrivals.push(event);
  }

  /** These go ahead of what their students have sent since, which the model would otherwise drop. */
  reenter(entries: readonly SeatEvent[]): void {
    this.arrivals = [...entries, ...this.arrivals];
  }

  takeArrivals(): Change {
    return ['deliver', this.arrivals.splice(0)];
  }
}
