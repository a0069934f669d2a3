import type { CheckedModel, Dialect, Model, Source } from '@hubbub/lang';
import type { AgentKind } from '@hubbub/protocol';
import { Compiler } from '../codegen/compiler.ts';
import type { Optimization } from '../codegen/optimizations.ts';
import type { SourceMap } from '../codegen/source-map.ts';
import { Drawing } from '../drawing/drawing.ts';
import { OpenFiles } from '../files/open-files.ts';
import type { Host } from '../host.ts';
import { HubNet } from '../hubnet/hubnet.ts';
import { Output } from '../output/output.ts';
import { Timer } from '../output/timer.ts';
import { Plots } from '../plots/plots.ts';
import { Generator } from '../random/generator.ts';
import type { Value } from '../values/value.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { Agent } from '../world/agent.ts';
import type { AgentSet } from '../world/agent-set.ts';
import { Shuffle } from '../world/shuffle.ts';
import { World } from '../world/world.ts';
import { ModelError } from './errors.ts';
import { asModelError } from './faults.ts';
import { CompiledCommands, CompiledReporter, type EveryTimes } from './jobs.ts';

/** How many loop steps, calls and agent visits there are between one poll of the host and the next. */
const BUDGET = 20_000;
const ORDER_FREE_FROM = 128;

/** One open model: its world, its compiled code, and all else that its primitives work on. */
export class Runtime {
  readonly dialect: Dialect;
  readonly world: World;
  readonly mainRng: Generator;
  /** For monitors and slider bounds. */
  readonly auxRng: Generator;
  readonly plotRng: Generator;
  /** The generator of the code that is running. */
  rng: Generator;
  budget = BUDGET;
  /** When each `every` last ran for each agent, in the running job. */
  timers: EveryTimes | null = null;
  /** How many jobs have started. */
  jobCount = 0;
  /** How many blocks that allow no interruption the running code is inside. */
  exclusive = 0;
  /** False between `no-display` and `display`. */
  displayOn = true;
  /** By the name of an interface global. Each returns the value to store, or fails the model. */
  readonly constraints = new Map<string, (value: Value) => Value>();
  /** The model's file name, which exports mention. */
  fileName = '';
  /** Reads monitors and slider bounds for `export-interface`. The workspace sets it. */
  readouts!: Pick<Workspace, 'readMonitor' | 'sliderBounds'>;
  readonly timer: Timer;
  readonly output: Output;
  readonly plots: Plots;
  readonly hubnet: HubNet;
  readonly drawing: Drawing;
  readonly files: OpenFiles;
  readonly compiler: Compiler;
  private spareShuffle: Shuffle | null = null;

  constructor(
    readonly model: Model,
    readonly checked: CheckedModel,
    readonly host: Host,
    seed: number,
    disabled: readonly Optimization[] = [],
  ) {
    this.dialect = checked.dialect;
    this.mainRng = new Generator(seed, this.dialect.bitwiseLongDraw);
    this.auxRng = this.mainRng.clone();
    this.plotRng = this.mainRng.clone();
    this.rng = this.mainRng;
    this.world = new World(checked.program, model, this.dialect);
    this.drawing = new Drawing(this);
    this.world.pen = this.drawing;
    this.world.spend = (steps) => this.spend(steps);
    this.files = new OpenFiles(this);
    this.timer = new Timer(host);
    this.output = new Output(this);
    this.plots = new Plots(this);
    this.hubnet = new HubNet(this);
    this.compiler = new Compiler(this, checked.program, disabled);
  }

  /** Throws `CompileError`, as does `compileReporter`. */
  compileCommands(source: Source, agent: AgentKind = 'observer'): CompiledCommands {
    return new CompiledCommands(this, this.checked.commands(source, agent), agent);
  }

  compileReporter(source: Source, agent: AgentKind = 'observer'): CompiledReporter {
    return new CompiledReporter(this, this.checked.reporter(source, agent), agent);
  }

  /**
   * Runs compiled code as a job, perhaps in the middle of another, which it leaves undisturbed: a monitor moves
   * neither its generator nor the points at which it polls. An error comes out with its place in the model.
   */
  asJob<Result>(map: SourceMap, rng: Generator, run: () => Result): Result {
    const { rng: outerRng, timers, exclusive, budget } = this;
    this.compiler.sourceMaps.noteUse(map);
    this.jobCount++;
    this.rng = rng;
    this.timers = null;
    this.exclusive = 0;
    this.budget = BUDGET;
    try {
      return run();
    } catch (thrown) {
      const error = asModelError(thrown);
      if (error instanceof ModelError && !error.span) {
        error.agent ??= 'observer';
        this.compiler.sourceMaps.locate(error, error.stack ?? '');
      }
      throw error;
    } finally {
      this.rng = outerRng;
      this.timers = timers;
      this.exclusive = exclusive;
      this.budget = budget;
    }
  }

  /** Call this when `budget` has gone below 0. */
  poll(): void {
    this.budget = BUDGET;
    this.host.poll();
  }

  /** Counts a primitive's own long work against the budget. */
  spend(steps: number): void {
    this.budget -= steps;
    if (this.budget < 0) this.poll();
  }

  /** Starts a walk through a set in random order. Hand it to `recycle` afterwards, unless that is inconvenient. */
  shuffle(set: AgentSet): Shuffle {
    const walk = this.spareShuffle ?? new Shuffle(this.rng);
    this.spareShuffle = walk.spare;
    walk.start(set, this.rng);
    this.spend(walk.count + 1);
    return walk;
  }

  /**
   * For an `ask` that no order could change when its set is of one of these types: makes a shuffle's draws, and gives
   * the agents as they lie. Null means that they must be shuffled after all. That is so inside `carefully`, where the
   * model could see who had run before an error, and for a small set, which would gain little.
   */
  skipShuffle(target: Agent | AgentSet, types: number): readonly Agent[] | null {
    if ((target.type & types) === 0 || this.exclusive > 0) return null;
    const { length } = (target as AgentSet).shuffleSource();
    if (length < ORDER_FREE_FROM) return null;
    this.rng.skipShuffle(length);
    this.spend(length);
    return (target as AgentSet).living();
  }

  recycle(walk: Shuffle): void {
    walk.spare = this.spareShuffle;
    this.spareShuffle = walk;
  }

  constrained(name: string, value: Value): Value {
    const constraint = this.constraints.get(name);
    return constraint ? constraint(value) : value;
  }

  clearAll(): void {
    this.world.clearAll();
    this.output.clear();
    this.drawing.clear();
    this.plots.clearAll();
  }
}
