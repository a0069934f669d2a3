import {
  type EveryTimes,
  type ForeverJob,
  Halt,
  type HubNetNotice,
  type Images,
  ModelError,
  Workspace,
} from '@hubbub/engine';
import { CompileError, type Model } from '@hubbub/lang';
import type { InputProgress, WidgetState } from '@hubbub/protocol';
import type { Action, Change, Job, SeatEvent } from './format.ts';
import { JournalHost, type Tape } from './journal-host.ts';

export type Outcome =
  | { readonly kind: 'done' | 'halted' }
  /** A `set` whose widget cannot hold the value. */
  | { readonly kind: 'refused' }
  | { readonly kind: 'error'; readonly error: ModelError | CompileError };

/** The seat behind a name that the model knows. */
export type Occupant = { readonly seat: number } & { -readonly [Part in keyof InputProgress]: number };

/** What a checkpoint holds besides the workspace. */
export interface SimulationState
  extends Pick<Simulation, 'occupants' | 'readings' | 'dropped' | 'position' | 'hasStarted'> {
  readonly clock: number;
  readonly forever: ReadonlyMap<number, EveryTimes>;
}

const DONE: Outcome = { kind: 'done' };

/** A model and all the state that its journal determines. Live play and replay both change it only by `perform`. */
export class Simulation {
  readonly workspace: Workspace;
  readonly host: JournalHost;
  /** The forever buttons that are down, by widget index. */
  readonly foreverJobs = new Map<number, ForeverJob>();
  /** By name, from each entry to its exit. */
  readonly occupants = new Map<string, Occupant>();
  /** What the last `read` found: monitors' values and sliders' bounds, by widget index. */
  readonly readings = new Map<number, Partial<WidgetState>>();
  /** The students that a reset has dropped, and who have yet to enter again. */
  readonly dropped = new Set<string>();
  /** The position in the `events` table up to which the students' acts have been delivered. */
  position = 0;
  hasStarted = false;
  isReading = false;

  /** Throws `CompileError`. */
  constructor(model: Model, fileName: string, tape: Tape, images: Images) {
    this.host = new JournalHost(tape, images, {
      apply: (action) => (action[0] === 'read' ? this.read() : this.apply(action)),
      notice: (notice) => this.notice(notice),
    });
    this.workspace = new Workspace(model, this.host, { fileName });
  }

  perform(action: Action): Outcome {
    this.host.startJob();
    try {
      if (isJob(action)) this.run(action);
      else if (!this.apply(action)) return { kind: 'refused' };
      return DONE;
    } catch (error) {
      if (action[0] === 'step') this.foreverJobs.delete(action[1]);
      if (error instanceof Halt) return { kind: 'halted' };
      if (error instanceof ModelError || error instanceof CompileError) return { kind: 'error', error };
      throw error;
    }
  }

  /** Undefined while a forever button has agents in mid-turn. */
  saveState(): SimulationState | undefined {
    const forever = new Map<number, EveryTimes>();
    for (const [button, { timers }] of this.foreverJobs) {
      if (!timers) return undefined;
      forever.set(button, timers);
    }
    const { occupants, readings, dropped, position, hasStarted } = this;
    return { occupants, readings, dropped, position, hasStarted, clock: this.host.clock, forever };
  }

  loadState({ clock, forever, ...fields }: SimulationState): void {
    Object.assign(this, fields);
    this.host.clock = clock;
    for (const [button, timers] of forever) this.foreverJobs.set(button, this.workspace.startForever(button, timers));
  }

  private run(job: Job): void {
    const { workspace } = this;
    switch (job[0]) {
      case 'startup':
        this.hasStarted = true;
        workspace.startup();
        break;
      case 'command':
        workspace.command(job[1], job[2]);
        break;
      case 'press':
        workspace.press(job[1]);
        break;
      case 'step':
        this.step(job[1]);
        break;
      case 'read':
        this.read();
    }
  }

  private read(): void {
    const { workspace } = this;
    this.isReading = true;
    try {
      workspace.model.widgets.forEach(({ kind }, index) => {
        if (kind === 'monitor') this.readings.set(index, { value: workspace.readMonitor(index).text });
        if (kind === 'slider') this.readings.set(index, { bounds: workspace.sliderBounds(index) });
      });
    } finally {
      this.isReading = false;
    }
  }

  private step(button: number): void {
    const job = this.foreverJobs.get(button) ?? this.workspace.startForever(button);
    this.foreverJobs.set(button, job);
    if (!job.step()) this.foreverJobs.delete(button);
  }

  private apply(change: Change): boolean {
    const { hubnet } = this.workspace;
    switch (change[0]) {
      case 'set':
        return this.workspace.setWidgetValue(change[1], change[2]);
      case 'deliver':
        for (const event of change[1]) this.deliver(event);
        break;
      case 'mirror':
        [, hubnet.viewMirroring, hubnet.plotMirroring] = change;
        break;
      case 'reset':
        hubnet.reset();
        break;
      case 'lift':
        this.foreverJobs.delete(change[1]);
    }
    return true;
  }

  private deliver(event: SeatEvent): void {
    const { kind, student, seat, sequence } = event;
    this.position = event.position ?? this.position;
    if (kind !== 'message') this.dropped.delete(student);
    const isNewSeat = this.occupants.get(student)?.seat !== seat;
    if (kind === 'enter' && isNewSeat) this.occupants.set(student, { seat, queued: 0, fetched: 0 });
    if (kind === 'exit') this.occupants.delete(student);
    const occupant = this.occupants.get(student);
    if (occupant && kind === 'message') occupant.queued = sequence;
    this.workspace.hubnet.deliver(event);
  }

  private notice(notice: HubNetNotice): void {
    if (notice.kind === 'reset') for (const student of notice.dropped) this.dropped.add(student);
    if (notice.kind === 'fetched' && notice.event.kind === 'message') {
      const { student, seat, sequence } = notice.event as SeatEvent;
      const occupant = this.occupants.get(student);
      if (occupant?.seat === seat) occupant.fetched = sequence;
    }
  }
}

const JOBS: ReadonlySet<string> = new Set<Job[0]>(['startup', 'command', 'press', 'step', 'read']);

export function isJob(action: Action): action is Job {
  return JOBS.has(action[0]);
}
