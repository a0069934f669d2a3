import type { Literal, Widget } from '../widgets.ts';
import type { ByteReader, ByteWriter } from './bytes.ts';
import { Section } from './section.ts';

export interface SliderBounds {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

export interface WidgetState {
  /**
   * A slider's number (which the model may have set outside its bounds), a switch's boolean, a chooser's choice, an
   * input box's content, a monitor's text as it is shown, or whether a button is running. Null for the other kinds.
   */
  readonly value: Literal;
  /** Every slider has these. */
  readonly bounds?: SliderBounds;
  /** Why the widget's code does not compile. */
  readonly error?: string;
}

/** What a page's widgets show. It is replaced, never changed, and so is each `WidgetState`. */
export interface Panel {
  /** In the order of the layout's widgets. */
  readonly widgets: readonly WidgetState[];
  /** Null before `reset-ticks`, and always on a student's page. */
  readonly ticks: number | null;
  /** The text of the output area. */
  readonly output: string;
}

/** The output area keeps this many characters, the latest. */
export const OUTPUT_LENGTH = 200_000;

/** What a widget shows before any frame. A bound that is code rather than a number gets the desktop's default. */
export function initialWidgetState(widget: Widget): WidgetState {
  switch (widget.kind) {
    case 'slider': {
      const bounds = { min: numberOr(widget.min, 0), max: numberOr(widget.max, 100), step: numberOr(widget.step, 1) };
      return { value: widget.value, bounds };
    }
    case 'switch':
    case 'input':
      return { value: widget.value };
    case 'chooser':
      return { value: widget.choices[widget.index] ?? null };
    case 'monitor':
      return { value: '' };
    case 'button':
      return { value: false };
    default:
      return { value: null };
  }
}

function numberOr(code: string, fallback: number): number {
  return code.trim() !== '' && Number.isFinite(Number(code)) ? Number(code) : fallback;
}

/** Remembers the widget states that one screen was last sent, and writes those that differ. */
export class PanelEncoder {
  /** As JSON, by widget index. */
  private readonly sent = new Map<number, string>();

  update(writer: ByteWriter, index: number, state: WidgetState): void {
    const json = JSON.stringify(state);
    if (this.sent.get(index) === json) return;
    this.sent.set(index, json);
    writeWidget(writer, index, json);
  }

  keyframe(writer: ByteWriter): void {
    for (const [index, json] of this.sent) writeWidget(writer, index, json);
  }
}

function writeWidget(writer: ByteWriter, index: number, json: string): void {
  writer.byte(Section.panel);
  writer.uint(index);
  writer.text(json);
}

/** A slider that is sent no bounds keeps those that it has. */
export function readWidget(reader: ByteReader, panel: Panel): Panel {
  const index = reader.uint();
  const state = reader.json<WidgetState>();
  const { bounds } = panel.widgets[index];
  return { ...panel, widgets: panel.widgets.with(index, bounds ? { bounds, ...state } : state) };
}

export function writeTicks(writer: ByteWriter, ticks: number | null): void {
  writer.byte(Section.ticks);
  writer.float64(ticks ?? Number.NaN);
}

export function readTicks(reader: ByteReader, panel: Panel): Panel {
  const ticks = reader.float64();
  return { ...panel, ticks: Number.isNaN(ticks) ? null : ticks };
}

export function writeOutput(writer: ByteWriter, clearFirst: boolean, added: string): void {
  writer.byte(Section.output);
  writer.json([clearFirst, added]);
}

export function readOutput(reader: ByteReader, panel: Panel): Panel {
  const [clearFirst, added] = reader.json<[boolean, string]>();
  return { ...panel, output: ((clearFirst ? '' : panel.output) + added).slice(-OUTPUT_LENGTH) };
}

/** How far a student's inputs have got, as sequence numbers. */
export interface InputProgress {
  /** The last that is in the model's queue. Widget values in this frame take it into account. */
  readonly queued: number;
  /** The last that the model has fetched. This frame was made after that. */
  readonly fetched: number;
}

export function writeProgress(writer: ByteWriter, { queued, fetched }: InputProgress): void {
  writer.byte(Section.progress);
  writer.uint(queued);
  writer.uint(fetched);
}

export function readProgress(reader: ByteReader): InputProgress {
  return { queued: reader.uint(), fetched: reader.uint() };
}
