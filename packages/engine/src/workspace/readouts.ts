import type { MonitorWidget, SliderWidget } from '@hubbub/protocol';
import { roundDecimal } from '../math/rounding.ts';
import { ModelError } from '../runtime/errors.ts';
import type { CompiledReporter } from '../runtime/jobs.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { dump } from '../values/dump.ts';
import { unfold } from '../values/unfolding.ts';
import type { Value } from '../values/value.ts';
import { WidgetCode } from './widget-code.ts';

// The widgets that run reporters. They use the auxiliary generator, so that how often they run changes no run.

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

const MONITOR_LENGTH = 100_000;

const BOUND_NAMES = { min: 'minimum', max: 'maximum', step: 'increment' } as const;
const BOUNDS = ['min', 'max', 'step'] as const;

/** A value as a monitor shows it, with every number in it rounded. */
function monitorText(value: Value, precision: number): string {
  return unfold(value, MONITOR_LENGTH, (item) => dump(typeof item === 'number' ? roundDecimal(item, precision) : item));
}

function evaluate(rt: Runtime, reporter: CompiledReporter): Value | ModelError {
  try {
    return reporter.run(rt.auxRng);
  } catch (error) {
    if (error instanceof ModelError) return error;
    throw error;
  }
}

export class Monitor {
  readonly code: WidgetCode<CompiledReporter>;

  constructor(
    private readonly rt: Runtime,
    private readonly widget: MonitorWidget,
  ) {
    const where = `monitor "${widget.display || widget.code}"`;
    this.code = new WidgetCode(where, widget.code, (source) => rt.compileReporter(source));
  }

  read(): MonitorReading {
    const { compiled, error } = this.code;
    const result = error ?? (compiled ? evaluate(this.rt, compiled) : '');
    if (result instanceof Error) return { text: 'N/A', error: result.message };
    return { text: monitorText(result, this.widget.precision) };
  }
}

export class Slider {
  /** The minimum's, the maximum's and the increment's. */
  readonly code: readonly WidgetCode<CompiledReporter | number>[];
  /** A bound whose reporter fails, as many do before `setup`, stays as it last was. */
  private readonly last: Record<keyof SliderBounds, number>;

  constructor(
    private readonly rt: Runtime,
    widget: SliderWidget,
  ) {
    this.last = { min: Math.min(0, widget.value), max: Math.max(100, widget.value), step: 1 };
    this.code = BOUNDS.map(
      (bound) =>
        new WidgetCode(`slider "${widget.variable}" ${BOUND_NAMES[bound]}`, widget[bound], (source) =>
          /^-?\d{1,15}(\.\d+)?$/.test(source.text) ? Number(source.text) : rt.compileReporter(source),
        ),
    );
  }

  bounds(): SliderBounds {
    BOUNDS.forEach((bound, index) => {
      const { compiled } = this.code[index];
      const result = typeof compiled === 'object' ? evaluate(this.rt, compiled) : compiled;
      if (typeof result === 'number') this.last[bound] = result;
    });
    return { ...this.last };
  }
}
