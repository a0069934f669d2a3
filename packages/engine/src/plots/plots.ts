import type { PenDefinition, PlotWidget } from '@hubbub/protocol';
import { fail, ModelError } from '../runtime/errors.ts';
import type { CompiledCommands } from '../runtime/jobs.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { WidgetCode } from '../workspace/widget-code.ts';
import { growByShare, growToRoundRange } from './axis-growth.ts';
import { Plot } from './plot.ts';

type Phase = 'setup' | 'update';
type PhaseCode = Readonly<Record<Phase, WidgetCode<CompiledCommands>>>;

interface PlotCode {
  readonly own: PhaseCode;
  readonly pens: readonly PhaseCode[];
}

const NO_CURRENT_PLOT = 'There is no current plot. Please select a current plot using the set-current-plot command.';

/** The teacher's plots, and their code. */
export class Plots {
  /** In the order of their widgets. */
  readonly all: readonly Plot[];
  current: Plot | undefined;
  private readonly code = new Map<PlotWidget, PlotCode>();

  constructor(private readonly rt: Runtime) {
    this.all = rt.model.widgets.filter((widget) => widget.kind === 'plot').map((widget) => this.create(widget));
    this.current = this.all.at(-1);
  }

  /** A plot that is not among `all`, such as a student's own copy. */
  create(widget: PlotWidget): Plot {
    return new Plot(widget, this.rt.dialect.newPlotGrowth ? growToRoundRange : growByShare);
  }

  find(name: string): Plot | undefined {
    const wanted = name.toLowerCase();
    return this.all.find((plot) => plot.name.toLowerCase() === wanted);
  }

  require(name: string): Plot {
    return this.find(name) ?? fail(`no such plot: "${name}"`);
  }

  requireCurrent(): Plot {
    return this.current ?? fail(NO_CURRENT_PLOT);
  }

  setupPlots(): void {
    this.runAll('setup');
  }

  updatePlots(): void {
    this.runAll('update');
  }

  clearAll(): void {
    for (const plot of this.all) plot.clear();
    const { hubnet } = this.rt;
    if (hubnet.plotMirroring) for (const student of hubnet.students.values()) student.clearPlots();
  }

  /** Every piece of code in a plot and its pens. */
  piecesOf(widget: PlotWidget): WidgetCode<CompiledCommands>[] {
    const { own, pens } = this.codeOf(widget);
    return [own, ...pens].flatMap(({ setup, update }) => [setup, update]);
  }

  private codeOf(widget: PlotWidget): PlotCode {
    let code = this.code.get(widget);
    if (!code) {
      const name = `plot "${widget.display}"`;
      const pens = widget.pens.map((pen) => this.compile(`${name} pen "${pen.name}"`, pen));
      code = { own: this.compile(name, widget), pens };
      this.code.set(widget, code);
    }
    return code;
  }

  private compile(name: string, { setupCode, updateCode }: PlotWidget | PenDefinition): PhaseCode {
    const piece = (phase: Phase, text: string): WidgetCode<CompiledCommands> =>
      new WidgetCode(`${name} ${phase} code`, text, (source) => this.rt.compileCommands(source));
    return { setup: piece('setup', setupCode), update: piece('update', updateCode) };
  }

  private runAll(phase: Phase): void {
    const { current } = this;
    try {
      for (const plot of this.all) {
        this.current = plot;
        const { own, pens } = this.codeOf(plot.widget);
        const stopped = this.run(plot, own[phase]);
        if (!stopped) this.runPens(plot, pens, phase);
      }
    } finally {
      this.current = current;
    }
  }

  private runPens(plot: Plot, pens: readonly PhaseCode[], phase: Phase): void {
    const { currentPen } = plot;
    try {
      pens.forEach((code, index) => {
        plot.currentPen = plot.pens[index];
        this.run(plot, code[phase]);
      });
    } finally {
      plot.currentPen = currentPen;
    }
  }

  /** True if the code ran `stop`. Its error goes on the plot, and does not reach the code that asked for the update. */
  private run(plot: Plot, { compiled, where }: WidgetCode<CompiledCommands>): boolean {
    try {
      return compiled?.run(this.rt.plotRng) ?? false;
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      plot.error = `${error.message} (in ${where})`;
      return false;
    }
  }
}
