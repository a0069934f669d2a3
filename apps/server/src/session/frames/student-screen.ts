import { type Agent, excerpt, fitsWidget, fromLiteral, type Student, type WidgetValue } from '@hubbub/engine';
import {
  type ByteWriter,
  type InputProgress,
  OverrideEncoder,
  PanelEncoder,
  Section,
  tagOf,
  type Widget,
  writeJsonSection,
  writePlot,
  writeProgress,
} from '@hubbub/protocol';
import { overridesOf, perspectiveOf } from './personal-view.ts';
import { PlotFeed } from './plot-feed.ts';
import { TranscriptReader } from './transcript-reader.ts';

const MONITOR_LENGTH = 100_000;

/** The part of a frame that is one student's alone: their widgets, overrides, perspective and private plots. */
export class StudentScreen {
  readonly messages: TranscriptReader;
  private readonly panel = new PanelEncoder();
  private readonly values = new Map<string, WidgetValue>();
  private readonly overrides = new OverrideEncoder();
  private overridesVersion = 0;
  private overridden: readonly Agent[] = [];
  private perspectiveJson = 'null';
  private readonly plots = new Map<number, PlotFeed>();
  private progress: InputProgress = { queued: 0, fetched: 0 };

  constructor(
    readonly student: Student,
    private readonly widgets: readonly Widget[],
  ) {
    this.messages = new TranscriptReader(student.messages);
  }

  updateWidgets(writer: ByteWriter, { queued, fetched }: InputProgress): void {
    for (const [tag, held] of this.student.values) {
      if (this.values.get(tag) === held) continue;
      this.values.set(tag, held);
      this.writeValue(writer, tag, held);
    }
    if (queued === this.progress.queued && fetched === this.progress.fetched) return;
    this.progress = { queued, fetched };
    writeProgress(writer, this.progress);
  }

  updateView(writer: ByteWriter): void {
    const { student } = this;
    // Who numbers start again after `clear-all`, so a dead turtle's override must go before it fits a new one.
    if (student.overridesVersion !== this.overridesVersion || this.overridden.some(({ dead }) => dead)) {
      this.overrides.update(writer, overridesOf(student));
      this.overridesVersion = student.overridesVersion;
      this.overridden = [...student.overrides.keys()].filter((agent) => agent.kind !== 'patch' && !agent.dead);
    }
    const perspectiveJson = student.perspective ? JSON.stringify(perspectiveOf(student)) : 'null';
    if (perspectiveJson !== this.perspectiveJson) writeJsonSection(writer, Section.ownPerspective, perspectiveJson);
    this.perspectiveJson = perspectiveJson;
  }

  updatePlots(writer: ByteWriter): void {
    if (this.student.plots.size === 0) return;
    this.widgets.forEach((widget, index) => {
      const plot = widget.kind === 'plot' && this.student.plots.get(widget.display);
      if (!plot) return;
      const feed = this.plots.get(index) ?? new PlotFeed(plot);
      this.plots.set(index, feed);
      writePlot(writer, index, feed.update());
    });
  }

  keyframe(writer: ByteWriter, withView: boolean): void {
    this.panel.keyframe(writer);
    writeProgress(writer, this.progress);
    for (const [index, feed] of this.plots) writePlot(writer, index, feed.keyframe());
    if (!withView) return;
    this.overrides.keyframe(writer);
    writeJsonSection(writer, Section.ownPerspective, this.perspectiveJson);
  }

  private writeValue(writer: ByteWriter, tag: string, { value }: WidgetValue): void {
    this.widgets.forEach((widget, index) => {
      if (tagOf(widget) !== tag) return;
      if (widget.kind === 'monitor') {
        // The desktop's client prints what it is sent, whatever decimal places the widget names.
        this.panel.update(writer, index, { value: excerpt(fromLiteral(value), MONITOR_LENGTH) });
      } else if ('variable' in widget && fitsWidget(widget, value)) {
        this.panel.update(writer, index, { value });
      }
    });
  }
}
