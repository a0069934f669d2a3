import { basename } from 'node:path';
import type { HubNetNotice } from '@hubbub/engine';
import { CompileError } from '@hubbub/lang';
import { canvasImages } from '../../host-io/canvas-images.ts';
import { Publisher } from '../frames/publisher.ts';
import { chunkCount } from '../journal/checkpoint.ts';
import type { Action, Interruption, Job, Pause } from '../journal/format.ts';
import { Recorder } from '../journal/recorder.ts';
import { isJob, type Outcome } from '../journal/simulation.ts';
import { Mailbox, type ThreadData } from '../mailbox.ts';
import type { EngineOptions } from '../messages.ts';
import type { Item } from './agenda.ts';
import { Cadence } from './cadence.ts';
import { Desk } from './desk.ts';
import { describeFault } from './faults.ts';
import { Keeper } from './keeper.ts';
import { type Breathing, LiveOutside } from './live-outside.ts';
import { Restraint } from './restraint.ts';
import { Sweeper } from './sweeper.ts';
import { asCommands } from './typed-entry.ts';
import { UndoableFiles } from './undoable-files.ts';

/** A job that has run this long no longer holds back the teacher's changes, or frames. */
const LONG_JOB_MS = 100;
/** Before a wait this long, such as for a dialog, the journal is brought up to date. */
const LONG_WAIT_MS = 500;
const READ_GAP_MS = 100;
const PROMPTS = { observer: 'observer', turtle: 'turtles', patch: 'patches', link: 'links' };

/** Runs a session's model until the gateway says stop. */
export function runEngine(data: ThreadData): void {
  const mailbox = new Mailbox(data);
  try {
    new Engine(data.options, mailbox).run();
  } catch (error) {
    const detail = error instanceof Error ? error.stack : String(error);
    if (error instanceof CompileError)
      mailbox.add({ type: 'failed', message: `The model has an error: ${error.message}` });
    else mailbox.add({ type: 'failed', message: 'The model stopped because of a fault in Hubbub.', detail });
  }
  mailbox.flush();
}

/** The loop of a session's engine thread: the teacher's jobs first, and then the forever buttons in turn. */
class Engine implements Breathing {
  private readonly desk: Desk;
  private readonly recorder: Recorder;
  private readonly files: UndoableFiles;
  private readonly outside: LiveOutside;
  private readonly keeper: Keeper;
  private readonly restraint: Restraint;
  /** Undefined while the model is being opened, and its past is played. */
  private publisher: Publisher | undefined;
  private readonly sweeper = new Sweeper();
  private readonly reads = new Cadence(1 / 5);
  private jobStartedAt = Number.POSITIVE_INFINITY;
  /** Halt stopped a monitor, which may loop for ever. Monitors then rest until the teacher next runs something. */
  private readsHalted = false;
  /** As last measured between jobs. */
  private readGapMs = READ_GAP_MS;
  /** A page remembers which faults it has dismissed, even through a restart. */
  private faultCount = Date.now();
  /** A pause holds the job that it finds running. What the teacher starts during one runs to its end. */
  private isPausable = false;

  constructor(
    private readonly options: EngineOptions,
    private readonly mailbox: Mailbox,
  ) {
    const { model, mainPath, past } = options;
    this.desk = new Desk(options, mailbox);
    this.restraint = new Restraint(mailbox);
    this.files = new UndoableFiles(options, () => this.recorder.journal.number);
    if (past) this.files.undoFrom(chunkCount(past));
    this.outside = new LiveOutside(this.desk, this, this.files.files);
    this.recorder = new Recorder({
      model,
      past,
      fileName: basename(mainPath),
      images: canvasImages,
      outside: this.outside,
      interrupt: (pause) => this.interrupt(pause),
      store: (chunk) => {
        this.restraint.noteStored(chunk.content.length, performance.now());
        mailbox.add({ type: 'journal', chunk });
      },
    });
    this.keeper = new Keeper(this.recorder, mailbox);
  }

  run(): void {
    const { desk } = this;
    const last = this.recorder.catchUp((running) => this.goLive(running));
    if (last && isJob(last.action)) this.endJob(last.action, last.outcome);
    while (!desk.stopping) {
      this.settle();
      for (const button of [...desk.agenda.forever]) {
        if (desk.agenda.forever.has(button) && !desk.stopping && !desk.settings.paused) this.runJob(['step', button]);
        this.settle();
      }
      desk.pointer.endRound();
      this.rest();
    }
    this.keeper.finish(desk.isKept);
    if (!desk.isKept) this.files.forget();
  }

  waitUntil(deadline: number, isOver?: () => boolean): void {
    this.publisher?.touch();
    if (deadline - performance.now() > LONG_WAIT_MS) this.keeper.insideJob(true);
    this.idleUntil(deadline, () => this.desk.haltWanted || this.desk.stopping || isOver?.() === true);
    this.holdWhilePaused();
  }

  breathe(): void {
    this.mailbox.read(this.desk.handle);
    if (!this.isLongJob()) return;
    this.restrain();
    this.publisher?.touch();
    this.publish();
    this.holdWhilePaused();
  }

  hasQueue(): boolean {
    return this.publisher !== undefined && this.recorder.simulation.workspace.hubnet.queue.size > 0;
  }

  showView(): boolean {
    return this.publisher?.showView() ?? false;
  }

  notice(notice: HubNetNotice): void {
    this.publisher?.relay(notice);
  }

  /** The past has been played, perhaps up to the middle of the `running` job. */
  private goLive(running: Action | undefined): void {
    const { desk, mailbox } = this;
    const { simulation } = this.recorder;
    const publisher = new Publisher(simulation, desk, mailbox);
    this.publisher = publisher;
    this.outside.continueFrom(simulation.host.clock);
    for (const button of simulation.foreverJobs.keys()) desk.agenda.forever.add(button);
    if (running && isJob(running)) this.beginJob(running);
    if (simulation.workspace.hubnet.running) publisher.relay({ kind: 'reset', dropped: [...simulation.dropped] });
    if (!simulation.hasStarted) desk.agenda.add({ action: ['startup'] });
    if (this.options.halted) {
      desk.haltWanted = true;
      desk.agenda.halt();
    }
    if (simulation.hasStarted) {
      this.showView();
      this.noteActivity();
    }
    mailbox.add({ type: 'opened', position: simulation.position });
    mailbox.flush();
  }

  private restrain(): void {
    const now = performance.now();
    this.restraint.review(now);
    if (now < this.restraint.heldUntil) this.waitUntil(this.restraint.heldUntil);
  }

  /** Does all that is waiting, apart from the forever buttons. */
  private settle(): void {
    const { desk } = this;
    while (!desk.stopping) {
      this.mailbox.read(desk.handle);
      if (desk.agenda.hasArrivals) this.perform({ action: desk.agenda.takeArrivals() });
      const item = desk.agenda.next();
      if (!item) break;
      this.perform(item);
      if (!desk.agenda.hasItems && !this.readsHalted) this.read();
    }
    if (performance.now() >= this.reads.dueAt) this.read();
    this.keeper.betweenJobs();
    if (desk.agenda.forever.size > 0) this.restrain();
  }

  private rest(): void {
    const { agenda, pace } = this.desk;
    const { speed } = pace;
    const { paused } = this.desk.settings;
    const start = performance.now();
    const isRunning = agenda.forever.size > 0 && !paused;
    const deadline = isRunning ? start + pace.endRound() : Math.min(this.reads.dueAt, this.keeper.dueAt);
    this.idleUntil(deadline, () => {
      if (this.desk.stopping || agenda.hasItems || pace.speed !== speed) return true;
      if (paused) return !this.desk.settings.paused || agenda.hasArrivals;
      return isRunning ? agenda.hasArrivals && speed >= 0 : agenda.hasArrivals || agenda.forever.size > 0;
    });
    if (paused) this.desk.pausedMs += performance.now() - start;
  }

  /** Holds a job that does not end by itself. It goes on if the teacher asks for something, which would wait for it. */
  private holdWhilePaused(): void {
    const { desk } = this;
    if (!desk.settings.paused || !this.isPausable || !this.isLongJob()) return;
    const start = performance.now();
    this.idleUntil(
      Number.POSITIVE_INFINITY,
      () => !desk.settings.paused || desk.haltWanted || desk.stopping || desk.agenda.hasItems,
    );
    desk.pausedMs += performance.now() - start;
  }

  private idleUntil(deadline: number, isOver: () => boolean): void {
    for (;;) {
      this.mailbox.read(this.desk.handle);
      if (isOver()) return;
      const publishAt = this.publish();
      const now = performance.now();
      if (now >= deadline) return;
      this.sweeper.sweep(now);
      this.mailbox.sleep(Math.min(deadline, publishAt) - performance.now());
    }
  }

  /** Sends what is due, and returns when more will be. */
  private publish(): number {
    const dueAt = this.publisher?.publish() ?? Number.POSITIVE_INFINITY;
    this.mailbox.flush();
    return dueAt;
  }

  private perform({ action, request }: Item): void {
    this.keeper.note(action[0] === 'deliver' ? 'students' : 'teacher');
    if (isJob(action)) {
      this.readsHalted = false;
      this.runJob(action);
      return;
    }
    const accepted = this.recorder.perform(action).kind === 'done';
    if (request !== undefined) this.desk.replies.push({ id: request, accepted });
    if (action[0] === 'lift') this.showView();
    this.noteActivity();
  }

  private runJob(asked: Job): Outcome {
    const { desk, recorder } = this;
    const { workspace } = recorder.simulation;
    const job: Job = asked[0] === 'command' ? ['command', asCommands(workspace, asked[1], asked[2]), asked[2]] : asked;
    if (job[0] === 'command') desk.console.add('command', `${PROMPTS[job[2]]}> ${job[1]}`);
    if (job[0] === 'step' && !recorder.simulation.foreverJobs.has(job[1])) this.keeper.note('teacher');
    this.beginJob(job);
    return this.endJob(job, recorder.perform(job));
  }

  private beginJob(job: Job): void {
    const { desk } = this;
    if (job[0] === 'press') desk.pressed = job[1];
    desk.haltWanted = desk.stopping && !desk.isKept;
    this.isPausable = !desk.settings.paused && job[0] !== 'read';
    desk.pace.startJob(job[0] === 'step');
    this.jobStartedAt = performance.now();
  }

  private endJob(job: Job, outcome: Outcome): Outcome {
    const { desk, recorder } = this;
    this.jobStartedAt = Number.POSITIVE_INFINITY;
    desk.pressed = undefined;
    const goesOn = job[0] === 'step' && recorder.simulation.foreverJobs.has(job[1]);
    if (job[0] === 'step' && !goesOn) desk.agenda.forever.delete(job[1]);
    if (!goesOn && job[0] !== 'read') this.showView();
    if (outcome.kind === 'error') this.reportError(job, outcome);
    this.noteActivity();
    return outcome;
  }

  private read(): void {
    const { host } = this.recorder.simulation;
    const [start, questions] = [performance.now(), host.questions];
    this.readsHalted = this.runJob(['read']).kind === 'halted' && performance.now() - start > LONG_JOB_MS;
    if (this.readsHalted) {
      this.reads.wanted = false;
      return;
    }
    this.reads.ran(start, READ_GAP_MS);
    this.readGapMs = this.reads.allowedAt - start;
    // A monitor that reads the clock or the mouse changes while nothing runs.
    this.reads.wanted = host.questions > questions;
  }

  private noteActivity(): void {
    this.reads.wanted = !this.readsHalted;
    this.keeper.note('model');
    this.publisher?.touch();
  }

  private reportError(job: Job, { error }: Outcome & { kind: 'error' }): void {
    const isTyped = job[0] === 'command';
    if (isTyped) this.desk.console.add('error', error.message);
    const fault = describeFault(++this.faultCount, job, error, this.options.model);
    // A slip in the Command Center is answered there, unless it happened inside the model's own code.
    if (!isTyped || fault.line !== undefined) this.mailbox.add({ type: 'fault', fault });
  }

  private isLongJob(): boolean {
    return performance.now() - this.jobStartedAt > LONG_JOB_MS;
  }

  private interrupt(pause: Pause): Interruption[] {
    const { agenda, haltWanted } = this.desk;
    if (haltWanted) return ['halt'];
    if (this.desk.isKept && (pause === 'ask' || pause === 'wait' || this.isLongJob())) this.leaveInsideJob();
    const arrivals = pause === 'events' && agenda.hasArrivals ? [agenda.takeArrivals()] : [];
    if (arrivals.length > 0) this.keeper.note('students');
    return this.isLongJob() ? [...arrivals, ...this.settleInsideJob()] : arrivals;
  }

  /** Ends the thread with the job unfinished and not halted, so that it carries on when the session is resumed. */
  private leaveInsideJob(): never {
    this.recorder.journal.closeChunk();
    this.mailbox.flush();
    process.exit(0);
  }

  /** As much of `settle` as can be done without waiting for the job to end. */
  private settleInsideJob(): Interruption[] {
    const { desk, recorder, reads, keeper } = this;
    const now = performance.now();
    keeper.insideJob();
    const interruptions: Interruption[] = [];
    for (const { action, request } of desk.agenda.takeChanges()) {
      interruptions.push(action);
      keeper.note('teacher');
      if (request !== undefined) desk.replies.push({ id: request, accepted: true });
    }
    if (now < reads.allowedAt || this.readsHalted || recorder.simulation.isReading) return interruptions;
    reads.ran(now, this.readGapMs);
    return [...interruptions, ['read']];
  }
}
