import { ByteWriter, SceneEncoder, Section, writePlot } from '@hubbub/protocol';
import type { Simulation } from '../journal/simulation.ts';
import { type FrameParts, type Frames, TEACHERS } from '../messages.ts';
import { PlotFeed } from './plot-feed.ts';
import { StudentScreen } from './student-screen.ts';
import { TeacherScreen } from './teacher-screen.ts';
import { WorldReader } from './world-reader.ts';

export interface FrameOrder {
  /** Whether to look at the world, and at the plots. Widgets are always looked at. */
  readonly view: boolean;
  readonly plots: boolean;
  /** False freezes the teacher's view, and not the students'. */
  readonly teacherSeesView: boolean;
  /** The seats, or `TEACHERS`, that need a keyframe. */
  readonly keyframes: ReadonlySet<number>;
}

/** One of the model's plots, with the widgets that show it. */
interface SharedPlot {
  readonly feed: PlotFeed;
  readonly onTeacher: number;
  readonly onStudents: readonly number[];
}

const RESET = Uint8Array.of(Section.reset);
const NOTHING = new Uint8Array();

/** Compares a simulation with what its screens were last sent. It runs no model code, and changes nothing. */
export class FrameMaker {
  /** By seat. */
  readonly students = new Map<number, StudentScreen>();
  /** The seats that get the shared frames already, although the model has yet to hear of them. */
  private readonly unentered = new Set<number>();
  private readonly writer = new ByteWriter();
  private readonly world: WorldReader;
  private readonly scene: SceneEncoder;
  private readonly teacher: TeacherScreen;
  private readonly plots: readonly SharedPlot[];
  /** What students may see. When it changes, each starts afresh, so that nothing stays on a screen that should not. */
  private sharing = '';
  private teacherSawView = true;

  constructor(
    private readonly simulation: Simulation,
    isRunning: (button: number) => boolean,
  ) {
    const { model, plots, rt } = simulation.workspace;
    this.world = new WorldReader(rt);
    this.scene = new SceneEncoder(model);
    this.teacher = new TeacherScreen(simulation, isRunning);
    this.plots = plots.all.map((plot) => ({
      feed: new PlotFeed(plot),
      onTeacher: model.widgets.indexOf(plot.widget),
      onStudents: model.clientWidgets.flatMap((widget, index) => {
        return widget.kind === 'plot' && plots.all.find(({ name }) => name === widget.display) === plot ? [index] : [];
      }),
    }));
    this.scene.update(new ByteWriter(), this.world.read());
  }

  /** Undefined when no screen has anything to be sent. */
  make(order: FrameOrder): Frames | undefined {
    const { hubnet, model, rt } = this.simulation.workspace;
    const sharesView = hubnet.viewMirroring && model.clientWidgets.some(({ kind }) => kind === 'view');
    const mirrored = this.plots.filter(({ feed }) => hubnet.plotMirroring && !hubnet.privatePlots.has(feed.plot.name));
    const wanted = new Set(order.keyframes);
    const sharing = [sharesView, ...mirrored.map(({ onStudents }) => onStudents)].join();
    for (const seat of wanted) if (seat !== TEACHERS && !this.students.has(seat)) this.unentered.add(seat);
    if (sharing !== this.sharing) for (const seat of [...this.students.keys(), ...this.unentered]) wanted.add(seat);
    if (order.teacherSeesView && !this.teacherSawView) wanted.add(TEACHERS);
    this.sharing = sharing;
    this.teacherSawView = order.teacherSeesView;

    const view = order.view ? this.part((writer) => this.scene.update(writer, this.world.read())) : NOTHING;
    const changes = new Map(order.plots ? this.plots.map((plot) => [plot, plot.feed.update()]) : []);
    const forTeacher = this.part((writer) => {
      this.teacher.update(writer);
      for (const [plot, change] of changes) writePlot(writer, plot.onTeacher, change);
    });
    const teachers = [order.teacherSeesView ? view : NOTHING, forTeacher];
    const students = [sharesView ? view : NOTHING, this.studentPlots(mirrored, (plot) => changes.get(plot))];
    const own = this.updateStudents(order.plots, sharesView, wanted);
    const keyframes = this.makeKeyframes(wanted, sharesView, mirrored);
    const isEmpty = own.size + keyframes.size === 0 && [...teachers, ...students].every(({ length }) => length === 0);
    return isEmpty ? undefined : { teachers, students, own, keyframes, ticks: rt.world.ticks };
  }

  /** Adds to `wanted` the seats that the model has dropped and entered again, whose screens are blank once more. */
  private updateStudents(withPlots: boolean, withView: boolean, wanted: Set<number>): Map<number, Uint8Array> {
    const { occupants, workspace } = this.simulation;
    const own = new Map<number, Uint8Array>();
    const { writer, students } = this;
    for (const [name, occupant] of occupants) {
      const student = workspace.hubnet.students.get(name);
      if (!student) continue;
      let screen = students.get(occupant.seat);
      if (screen?.student !== student) {
        if (screen) wanted.add(occupant.seat);
        screen = new StudentScreen(student, workspace.model.clientWidgets);
        students.set(occupant.seat, screen);
        this.unentered.delete(occupant.seat);
      }
      screen.updateWidgets(writer, occupant);
      if (withView) screen.updateView(writer);
      if (withPlots) screen.updatePlots(writer);
      if (writer.length > 0) own.set(occupant.seat, writer.take());
    }
    for (const [seat, { student }] of students) if (occupants.get(student.name)?.seat !== seat) students.delete(seat);
    return own;
  }

  private makeKeyframes(wanted: Set<number>, sharesView: boolean, mirrored: SharedPlot[]): Map<number, FrameParts> {
    const keyframes = new Map<number, FrameParts>();
    if (wanted.size === 0) return keyframes;
    const view = this.part((writer) => this.scene.keyframe(writer));
    const plots = this.studentPlots(mirrored, ({ feed }) => feed.keyframe());
    for (const seat of wanted) {
      if (seat === TEACHERS) continue;
      const own = this.part((writer) => this.students.get(seat)?.keyframe(writer, sharesView));
      keyframes.set(seat, [RESET, sharesView ? view : NOTHING, plots, own]);
    }
    if (!wanted.has(TEACHERS)) return keyframes;
    const forTeacher = this.part((writer) => {
      this.teacher.keyframe(writer);
      for (const { feed, onTeacher } of this.plots) writePlot(writer, onTeacher, feed.keyframe());
    });
    return keyframes.set(TEACHERS, [RESET, view, forTeacher]);
  }

  private studentPlots(plots: SharedPlot[], changeOf: (plot: SharedPlot) => Uint8Array | undefined): Uint8Array {
    return this.part((writer) => {
      for (const plot of plots) for (const index of plot.onStudents) writePlot(writer, index, changeOf(plot));
    });
  }

  private part(write: (writer: ByteWriter) => void): Uint8Array {
    write(this.writer);
    return this.writer.length === 0 ? NOTHING : this.writer.take();
  }
}
