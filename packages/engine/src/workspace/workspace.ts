import { compileModel, type Model, upgradeIncludedCode } from '@hubbub/lang';
import type { AgentKind, Literal, Widget } from '@hubbub/protocol';
import type { Optimization } from '../codegen/optimizations.ts';
import type { Host } from '../host.ts';
import type { HubNet } from '../hubnet/hubnet.ts';
import type { Output } from '../output/output.ts';
import type { Plots } from '../plots/plots.ts';
import type { CompiledCommands, EveryTimes, ForeverJob } from '../runtime/jobs.ts';
import { Runtime } from '../runtime/runtime.ts';
import type { Value } from '../values/value.ts';
import { constraintOf, fitsWidget, savedValue, type ValueWidget } from './constraints.ts';
import { fromLiteral, toLiteral } from './literals.ts';
import { Monitor, type MonitorReading, Slider, type SliderBounds } from './readouts.ts';
import { WidgetCode } from './widget-code.ts';

export type { ForeverJob, MonitorReading, SliderBounds };

export interface WorkspaceOptions {
  /** Seeds the main, auxiliary and plot generators. The default is the host's `newSeed`. */
  readonly seed?: number;
  /** The model's file name, which exports mention. */
  readonly fileName?: string;
  /** Passes to leave out, for comparing with and without them. */
  readonly withoutOptimizations?: readonly Optimization[];
}

/** Code in a widget that does not compile. The rest of the model still runs. */
export interface WidgetWarning {
  /** An index into `model.widgets`. */
  readonly widget: number;
  /** Such as `button "go"`. */
  readonly where: string;
  readonly message: string;
}

const COMMAND_CENTER = 'Command Center';

const globalOf = (widget: ValueWidget): string => widget.variable.toLowerCase();

function lookUp<T>(byIndex: ReadonlyMap<number, T>, index: number, kind: string): T {
  const found = byIndex.get(index);
  if (!found) throw new Error(`Widget ${index} is not a ${kind}.`);
  return found;
}

/**
 * An open model with its teacher's interface. Widgets go by their index in `model.widgets`.
 * Opening throws `CompileError`. Whatever runs code throws `CompileError`, `ModelError` or `Halt`, and the workspace
 * stays usable afterwards. Only monitors and slider bounds may be read while other code is running.
 */
export class Workspace {
  readonly rt: Runtime;
  readonly hubnet: HubNet;
  readonly plots: Plots;
  readonly output: Output;
  readonly warnings: readonly WidgetWarning[];
  private readonly buttons = new Map<number, WidgetCode<CompiledCommands>>();
  private readonly monitors = new Map<number, Monitor>();
  private readonly sliders = new Map<number, Slider>();
  private readonly valueWidgets = new Map<number, ValueWidget>();

  constructor(
    readonly model: Model,
    host: Host,
    options: WorkspaceOptions = {},
  ) {
    const readInclude = (path: string): string | undefined => {
      const answer = host.files.readText(path);
      return answer.ok ? upgradeIncludedCode(model, answer.value.replace(/\r\n?/g, '\n')) : undefined;
    };
    this.rt = new Runtime(
      model,
      compileModel(model, { readInclude }),
      host,
      options.seed ?? host.newSeed(),
      options.withoutOptimizations,
    );
    this.rt.fileName = options.fileName ?? '';
    this.rt.readouts = this;
    this.hubnet = this.rt.hubnet;
    this.plots = this.rt.plots;
    this.output = this.rt.output;
    this.warnings = model.widgets.flatMap((widget, index) =>
      this.load(widget, index).flatMap(({ where, error }) =>
        error ? { widget: index, where, message: error.message } : [],
      ),
    );
  }

  /** Runs the `startup` procedure, if there is one. */
  startup(): void {
    const procedure = this.rt.world.program.procedures.get('startup');
    if (procedure && !procedure.reports && procedure.inputs.length === 0) this.command('startup');
  }

  /** Runs a Command Center entry, on every agent of that kind. */
  command(code: string, agent: AgentKind = 'observer'): void {
    this.job(() => this.rt.compileCommands({ name: COMMAND_CENTER, text: code }, agent).run());
  }

  report(code: string): Value {
    return this.job(() => this.rt.compileReporter({ name: COMMAND_CENTER, text: code }).run());
  }

  /** Runs a button's code once. */
  press(button: number): void {
    this.job(() => this.buttonCode(button)?.run());
  }

  /** With the `timers` of an earlier job, it carries on from that one. */
  startForever(button: number, timers: EveryTimes = new Map()): ForeverJob {
    const loop = this.buttonCode(button)?.start(timers);
    return { timers: loop ? loop.timers : timers, step: () => this.job(() => loop?.step() ?? true) };
  }

  /** What a slider, switch, chooser or input box holds now. */
  widgetValue(widget: number): Literal {
    const { variables, observer } = this.rt.world;
    return toLiteral(variables.observer.get(observer, globalOf(lookUp(this.valueWidgets, widget, 'control'))));
  }

  /** The teacher's change to such a widget. It is ignored, with the result false, if the widget cannot hold the value. */
  setWidgetValue(widget: number, value: Literal): boolean {
    const control = this.valueWidgets.get(widget);
    if (!control || !fitsWidget(control, value)) return false;
    this.setGlobal(control, value);
    return true;
  }

  /** Runs model code on the auxiliary generator, as `sliderBounds` does. Neither throws a model's error. */
  readMonitor(monitor: number): MonitorReading {
    return lookUp(this.monitors, monitor, 'monitor').read();
  }

  sliderBounds(slider: number): SliderBounds {
    return lookUp(this.sliders, slider, 'slider').bounds();
  }

  /** Puts a widget to work, and gives the pieces of its code. */
  private load(widget: Widget, index: number): readonly WidgetCode<unknown>[] {
    const { rt } = this;
    if ('variable' in widget) {
      this.valueWidgets.set(index, widget);
      rt.constraints.set(globalOf(widget), constraintOf(widget));
      this.setGlobal(widget, savedValue(widget));
    }
    switch (widget.kind) {
      case 'button': {
        const where = `button "${widget.display || widget.code}"`;
        const code = new WidgetCode(where, widget.code, (source) => rt.compileCommands(source, widget.agent));
        this.buttons.set(index, code);
        return [code];
      }
      case 'monitor': {
        const monitor = new Monitor(rt, widget);
        this.monitors.set(index, monitor);
        return [monitor.code];
      }
      case 'slider': {
        const slider = new Slider(rt, widget);
        this.sliders.set(index, slider);
        return slider.code;
      }
      case 'plot':
        return rt.plots.piecesOf(widget);
      default:
        return [];
    }
  }

  private setGlobal(widget: ValueWidget, value: Literal): void {
    const { variables, observer } = this.rt.world;
    variables.observer.set(observer, globalOf(widget), fromLiteral(value));
  }

  private buttonCode(button: number): CompiledCommands | undefined {
    const { compiled, error } = lookUp(this.buttons, button, 'button');
    if (error) throw error;
    return compiled;
  }

  /** What a job wrote to files is saved when it ends, however it ends. */
  private job<Result>(run: () => Result): Result {
    try {
      return run();
    } finally {
      this.rt.files.flushAll();
    }
  }
}
