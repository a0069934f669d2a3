import type { HubNetNotice } from '@hubbub/engine';
import type { WorldDimensions } from '@hubbub/protocol';
import type { Simulation } from '../journal/simulation.ts';
import { Cadence } from '../live/cadence.ts';
import type { Desk } from '../live/desk.ts';
import type { Mailbox } from '../mailbox.ts';
import { FrameMaker } from './frame-maker.ts';

const FRAME_GAP_MS = 4;
/** Just under a 60 Hz screen's, so that a model with that frame rate loses no frame to jitter. */
const VIEW_GAP_MS = 12;
const PLOT_GAP_MS = 50;
const CONSOLE_GAP_MS = 50;
/** A frame for everyone costs the gateway time for each student, so a crowd gets fewer of them. */
const GAP_MS_A_STUDENT = 0.2;
/** What nobody is waiting for may be this late, so that it usually goes when the engine is awake anyway. */
const SLACK_MS = 55;
const MESSAGES_A_FRAME = 50;

/** Decides when frames are made, and sends them with the other news that the gateway needs. */
export class Publisher {
  private readonly maker: FrameMaker;
  private readonly frames = new Cadence(1 / 2);
  private readonly view = new Cadence(1 / 3);
  private readonly plots = new Cadence(1 / 3);
  private readonly console = new Cadence(1);
  private dimensions: WorldDimensions | undefined;
  private isViewStale = false;
  /** Since the last frame, the model has fetched an input or sent a value, or a page has asked for something. */
  private isAwaited = false;
  private mirrorView = true;
  private mirrorPlots = true;

  constructor(
    private readonly simulation: Simulation,
    private readonly desk: Desk,
    private readonly mailbox: Mailbox,
  ) {
    this.maker = new FrameMaker(simulation, (button) => desk.pressed === button || desk.agenda.forever.has(button));
  }

  /** The model has run, so anything may have changed. */
  touch(): void {
    this.frames.wanted = true;
    this.plots.wanted = true;
    this.console.wanted = true;
    if (this.desk.settings.updateMode === 'continuous') this.showView();
  }

  /** Asks for the view to be sent. False if `no-display` or the teacher has stopped it updating. */
  showView(): boolean {
    const { displayOn } = this.simulation.workspace.rt;
    if (displayOn) this.isViewStale = true;
    return displayOn && this.desk.settings.viewUpdates;
  }

  /** Passes on what the model did to the class. */
  relay(notice: HubNetNotice): void {
    const { mailbox } = this;
    const seatOf = (student: string): number => this.simulation.occupants.get(student)?.seat ?? -1;
    this.isAwaited = true;
    if (notice.kind === 'kicked') {
      mailbox.add({ type: 'kicked', seat: seatOf(notice.student) });
    } else if (notice.kind === 'alert') {
      mailbox.add({ type: 'notice', seat: seatOf(notice.student), kind: 'dialog', text: notice.text });
    } else if (notice.kind === 'local-student-wanted') {
      mailbox.add({ type: notice.kind });
    } else if (notice.kind === 'reset') {
      mailbox.add({ type: 'reset' });
      this.desk.agenda.reenter(
        notice.dropped.map((student) => ({ kind: 'enter', student, seat: seatOf(student), sequence: 0 })),
      );
    }
  }

  /** Sends what is due, and returns when more will be. */
  publish(): number {
    const { desk, frames, view, plots } = this;
    if (desk.replies.length > 0 || desk.keyframesWanted.size > 0) {
      frames.wanted = true;
      this.isAwaited = true;
    }
    const { rt, hubnet } = this.simulation.workspace;
    const isWatched = desk.settings.viewUpdates || (hubnet.viewMirroring && hubnet.students.size > 0);
    view.wanted = this.isViewStale && isWatched && rt.displayOn;
    const now = performance.now();
    if (now >= Math.min(frames.dueAt, view.dueAt, plots.dueAt)) this.sendFrames(now);
    if (now >= this.console.dueAt) this.sendConsole(now);
    const framesDueAt = frames.dueAt + (this.isAwaited ? 0 : SLACK_MS);
    return Math.min(framesDueAt, view.dueAt, plots.dueAt + SLACK_MS, this.console.dueAt);
  }

  private sendFrames(now: number): void {
    const { desk, mailbox } = this;
    const { model, hubnet } = this.simulation.workspace;
    const view = now >= this.view.dueAt;
    if (view) this.isViewStale = false;
    const plots = view || now >= this.plots.dueAt;
    this.isAwaited = false;
    this.sendNews();
    const teacherSeesView = desk.settings.viewUpdates;
    const frames = this.maker.make({ view, plots, teacherSeesView, keyframes: desk.keyframesWanted });
    desk.keyframesWanted.clear();
    if (frames) mailbox.add({ type: 'frames', frames });
    this.sendMessages();
    for (const reply of desk.replies.splice(0)) mailbox.add({ type: 'done', ...reply });

    const crowdGap = hubnet.students.size * GAP_MS_A_STUDENT;
    // Ticks are held to the frame rate already. A continuous view has only this to hold it.
    const modeGap = desk.settings.updateMode === 'continuous' ? 900 / Math.max(1, model.view.frameRate) : 0;
    this.frames.ran(now, Math.max(FRAME_GAP_MS, crowdGap / 2));
    if (view) this.view.ran(now, Math.max(VIEW_GAP_MS, modeGap, crowdGap));
    if (plots) this.plots.ran(now, Math.max(PLOT_GAP_MS, crowdGap));
  }

  private sendNews(): void {
    const { rt, hubnet } = this.simulation.workspace;
    const { dimensions } = rt.world.topology;
    if (dimensions !== this.dimensions) this.mailbox.add({ type: 'world', dimensions });
    this.dimensions = dimensions;
    const { viewMirroring: mirrorView, plotMirroring: mirrorPlots } = hubnet;
    if (mirrorView === this.mirrorView && mirrorPlots === this.mirrorPlots) return;
    Object.assign(this, { mirrorView, mirrorPlots });
    this.desk.settings = { ...this.desk.settings, mirrorView, mirrorPlots };
    this.mailbox.add({ type: 'mirroring', mirrorView, mirrorPlots });
  }

  private sendMessages(): void {
    for (const [seat, screen] of this.maker.students) {
      const written = screen.messages.read();
      if (written?.cleared) this.mailbox.add({ type: 'clear-notices', seat });
      if (!written?.added) continue;
      for (const text of written.added.replace(/\n$/, '').split('\n').slice(-MESSAGES_A_FRAME)) {
        this.mailbox.add({ type: 'notice', seat, kind: 'message', text });
      }
    }
  }

  private sendConsole(now: number): void {
    const entries = this.desk.console.take();
    this.console.wanted = false;
    if (entries.length === 0) return;
    this.mailbox.add({ type: 'console', entries });
    this.console.ran(now, CONSOLE_GAP_MS);
  }
}
