import type { Literal, PlotWidget } from '@hubbub/protocol';
import type { StudentEvent } from '../host.ts';
import type { Plot } from '../plots/plot.ts';
import { ModelError } from '../runtime/errors.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { sameLiteral } from '../workspace/literals.ts';
import { ClientInterface } from './client-interface.ts';
import { Queue } from './queue.ts';
import { Student } from './student.ts';

const NOT_RUNNING = 'Not logged in.  Please use the hubnet-reset command.';
const NOTHING_WAITING =
  'There is no data waiting.  Always check for data using HUBNET-MESSAGE-WAITING? before fetching data with ' +
  'HUBNET-FETCH-MESSAGE.';
const NOTHING_FETCHED =
  'The data has not been fetched.  Always fetch the data with HUBNET-FETCH-MESSAGE before you try to access the data ' +
  'with HUBNET-MESSAGE or HUBNET-MESSAGE-SOURCE or HUBNET-MESSAGE-TAG';

/** The class as the model sees it: who is present, what they have done, and what is on their screens. */
export class HubNet {
  /** True from the first `hubnet-reset` on. */
  running = false;
  /** The students who are present, in the order that they entered. */
  readonly students = new Map<string, Student>();
  viewMirroring = true;
  plotMirroring = true;
  /** The plots of which each student has a copy of their own, by name. */
  readonly privatePlots = new Set<string>();
  readonly clientInterface: ClientInterface;
  /** Entries, exits and widget messages that the model has yet to fetch. */
  readonly queue = new Queue<StudentEvent>();
  private fetched: StudentEvent | undefined;
  /** What students did before the first `hubnet-reset`. */
  private early: StudentEvent[] = [];

  constructor(private readonly rt: Runtime) {
    this.clientInterface = new ClientInterface(rt.model.clientWidgets);
  }

  /** Takes in something that a student did. An entry by someone present, or anything else by someone absent, is dropped. */
  deliver(event: StudentEvent): void {
    if (!this.running) {
      if (event.kind === 'exit') this.early = this.early.filter(({ student }) => student !== event.student);
      else this.early.push(event);
      return;
    }
    const student = this.students.get(event.student);
    if (event.kind === 'enter') {
      if (student) return;
      this.students.set(event.student, new Student(event.student));
    } else if (!student) {
      return;
    } else if (event.kind === 'exit') {
      this.students.delete(event.student);
    } else if (this.clientInterface.holds(event.tag, event.value)) {
      student.values.set(event.tag, { value: event.value, setBy: 'student' });
    }
    this.queue.push(event);
  }

  /** True for a student who is present, or who is waiting for the first `hubnet-reset`. */
  hasJoined(name: string): boolean {
    return this.students.has(name) || this.early.some(({ kind, student }) => kind === 'enter' && student === name);
  }

  /** Takes in what the host has waiting. */
  receive(idle: boolean): void {
    for (const event of this.rt.host.studentEvents(idle)) this.deliver(event);
  }

  /** The plot that a student sees in a plot widget of theirs. There is none if the model has no such plot to share. */
  plotFor(student: Student, widget: PlotWidget): Plot | undefined {
    if (!this.privatePlots.has(widget.display)) {
      return this.plotMirroring ? this.rt.plots.all.find(({ name }) => name === widget.display) : undefined;
    }
    let plot = student.plots.get(widget.display);
    if (!plot) {
      plot = this.rt.plots.create(widget);
      student.plots.set(widget.display, plot);
    }
    return plot;
  }

  reset(): void {
    const dropped = [...this.students.keys()];
    for (const student of dropped) this.deliver({ kind: 'exit', student });
    this.running = true;
    for (const event of this.early.splice(0)) this.deliver(event);
    this.rt.host.hubnetNotice({ kind: 'reset', dropped });
  }

  kick(student: string): void {
    if (!this.students.has(student)) return;
    this.deliver({ kind: 'exit', student });
    this.rt.host.hubnetNotice({ kind: 'kicked', student });
  }

  messageWaiting(): boolean {
    if (this.queue.size === 0) this.receive(true);
    return this.queue.size > 0;
  }

  fetch(): void {
    this.requireRunning();
    if (this.queue.size === 0) this.receive(false);
    this.fetched = this.queue.shift();
    if (!this.fetched) throw new ModelError(NOTHING_WAITING);
    this.rt.host.hubnetNotice({ kind: 'fetched', event: this.fetched });
  }

  /** The event that was fetched last. */
  current(): StudentEvent {
    this.requireRunning();
    if (!this.fetched) throw new ModelError(NOTHING_FETCHED);
    return this.fetched;
  }

  /** Finds someone to send to. For an absent student it queues another exit, so that the model learns to forget them. */
  addressee(name: string): Student | undefined {
    const student = this.students.get(name);
    if (!student) this.queue.push({ kind: 'exit', student: name });
    return student;
  }

  send(student: Student, tag: string, value: Literal): void {
    if (tag === ClientInterface.ALL_PLOTS) student.clearPlots();
    if (!sameLiteral(student.sent.get(tag), value)) {
      student.sent.set(tag, value);
      this.rt.host.hubnetNotice({ kind: 'sent', student: student.name, tag, value });
    }
    if (!sameLiteral(student.values.get(tag)?.value, value) && this.clientInterface.holds(tag, value)) {
      student.values.set(tag, { value, setBy: 'model' });
    }
  }

  requireRunning(): void {
    if (!this.running) throw new ModelError(NOT_RUNNING);
  }

  requireTag(tag: string): void {
    if (!this.clientInterface.has(tag)) throw new ModelError(`${tag} is not a valid tag on the client.`);
  }
}
