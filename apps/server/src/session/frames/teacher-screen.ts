import {
  type ByteWriter,
  OUTPUT_LENGTH,
  PanelEncoder,
  type Widget,
  type WidgetState,
  writeOutput,
  writeTicks,
} from '@hubbub/protocol';
import type { Simulation } from '../journal/simulation.ts';
import { TranscriptReader } from './transcript-reader.ts';

/** The part of the teacher's frames that is neither view nor plots: widgets, the tick counter and the output area. */
export class TeacherScreen {
  private readonly panel = new PanelEncoder();
  private readonly output: TranscriptReader;
  private ticks: number | null = null;

  constructor(
    private readonly simulation: Simulation,
    private readonly isRunning: (button: number) => boolean,
  ) {
    this.output = new TranscriptReader(simulation.workspace.output.area);
  }

  update(writer: ByteWriter): void {
    const { model, rt } = this.simulation.workspace;
    model.widgets.forEach((widget, index) => {
      const state = this.stateOf(widget, index);
      if (state) this.panel.update(writer, index, state);
    });
    if (rt.world.ticks !== this.ticks) writeTicks(writer, rt.world.ticks);
    this.ticks = rt.world.ticks;
    const printed = this.output.read();
    if (printed) writeOutput(writer, printed.cleared, printed.added.slice(-OUTPUT_LENGTH));
  }

  /** Right after `update` only. */
  keyframe(writer: ByteWriter): void {
    this.panel.keyframe(writer);
    writeTicks(writer, this.ticks);
    writeOutput(writer, true, this.simulation.workspace.output.area.text.slice(-OUTPUT_LENGTH));
  }

  private stateOf(widget: Widget, index: number): WidgetState | undefined {
    const { workspace, readings } = this.simulation;
    const error = workspace.warnings.find((warning) => warning.widget === index)?.message;
    if ('variable' in widget) return { value: workspace.widgetValue(index), ...readings.get(index), error };
    if (widget.kind === 'button') return { value: this.isRunning(index), error };
    if (widget.kind === 'monitor') return { value: '', ...readings.get(index), error };
    if (widget.kind !== 'plot') return undefined;
    return { value: null, error: error ?? workspace.plots.all.find((plot) => plot.widget === widget)?.error };
  }
}
