import type { Model } from '@hubbub/lang';
import type { AgentKind, Literal } from '@hubbub/protocol';
import type { Host } from '../host.ts';
import type { HubNet } from '../hubnet/hubnet.ts';
import type { Output } from '../output/output.ts';
import type { Plots } from '../plots/plots.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Value } from '../values/value.ts';

export interface WorkspaceOptions {
  /** Seeds the main, auxiliary and plot generators. The default is the host's `newSeed`. */
  readonly seed?: number;
  /** The model's file name, which exports mention. */
  readonly fileName?: string;
}

/** Code in a widget that does not compile. The rest of the model still runs. */
export interface WidgetWarning {
  /** An index into `model.widgets`. */
  readonly widget: number;
  /** Such as `button "go"`. */
  readonly where: string;
  readonly message: string;
}

/** A forever button that is down. `every` remembers its last run for as long as this lasts. */
export interface ForeverJob {
  /** Runs one iteration. False means that the code ran `stop`, so the button comes up. */
  step(): boolean;
}

export interface MonitorReading {
  /** Rounded and printed as the monitor shows it, or `N/A` when the reporter fails. */
  readonly text: string;
  readonly error?: string;
}

export interface SliderBounds {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/**
 * An open model with its teacher's interface. Widgets go by their index in `model.widgets`.
 * Opening throws `CompileError`. Whatever runs code throws `CompileError`, `ModelError` or `Halt`, and the workspace
 * stays usable afterwards. Only one call runs code at a time.
 */
export declare class Workspace {
  constructor(model: Model, host: Host, options?: WorkspaceOptions);
  readonly model: Model;
  readonly rt: Runtime;
  readonly hubnet: HubNet;
  readonly plots: Plots;
  readonly output: Output;
  readonly warnings: readonly WidgetWarning[];
  /** Runs the `startup` procedure, if there is one. */
  startup(): void;
  /** Runs a Command Center entry, on every agent of that kind. */
  command(code: string, agent?: AgentKind): void;
  report(code: string): Value;
  /** Runs a button's code once. */
  press(button: number): void;
  startForever(button: number): ForeverJob;
  /** What a slider, switch, chooser or input box holds now. */
  widgetValue(widget: number): Literal;
  /** The teacher's change to such a widget. It is ignored, with the result false, if the widget cannot hold the value. */
  setWidgetValue(widget: number, value: Literal): boolean;
  /** Runs model code on the auxiliary generator, as `sliderBounds` does. Neither throws a model's error. */
  readMonitor(monitor: number): MonitorReading;
  sliderBounds(slider: number): SliderBounds;
}
