import type { Procedure, Program } from '@hubbub/lang';
import { childrenOf, isNeighborSum, isTransient, type Node } from './tree.ts';

/** What running some code may do besides giving a value or failing, as bit masks. */
export const Effect = {
  /** Uses the random generator. */
  Draws: 1,
  /** Changes the world or anything outside it. */
  Writes: 2,
  Kills: 4,
  /** Runs `every`. */
  Times: 8,
  Calls: 16,
  All: 31,
} as const;

const DRAWS: ReadonlySet<string> = new Set(
  `random random-float random-normal random-gamma random-poisson random-exponential random-xcor random-ycor random-pxcor
  random-pycor one-of n-of up-to-n-of shuffle of sort-by sort-on max-one-of min-one-of max-n-of min-n-of link-with
  in-link-from out-link-to __random-state`.split(/\s+/),
);
/** Commands that only steer, so that their effects are those of their blocks. */
export const STEERS: ReadonlySet<string> = new Set(
  'if ifelse while loop repeat foreach stop report error __ignore'.split(' '),
);
/** Commands that change the world without a draw or a death. */
const ONLY_WRITES: ReadonlySet<string> = new Set(
  `forward back jump left right setxy move-to face facexy home pen-up pen-down pen-erase hide-turtle show-turtle
  hide-link show-link tie untie stamp stamp-erase diffuse diffuse4`.split(/\s+/),
);
const RUNS_ANYTHING: ReadonlySet<string> = new Set(['run', 'runresult', '__apply', '__apply-result']);
const KILLS: ReadonlySet<string> = new Set(
  'die clear-all clear-turtles clear-links resize-world import-world __clear-all-and-reset-ticks'.split(' '),
);
const TAKES_LAMBDA_FIRST: ReadonlySet<string> = new Set(['map', 'filter', 'reduce', 'sort-by']);
const TAKES_LAMBDA_LAST: ReadonlySet<string> = new Set(['foreach', 'n-values']);

/** Works out the effects of a program's code. The answers err towards more. */
export class Effects {
  private readonly ofProcedure = new Map<Procedure, number>();
  private known = new WeakMap<Node, number>();

  /** `queries` names the reporters that do no more than read the world, apart from those that draw. */
  constructor(
    program: Program,
    private readonly queries: ReadonlySet<string>,
  ) {
    const callees = new Map<Procedure, Set<Procedure>>();
    for (const procedure of program.procedures.values()) callees.set(procedure, calleesOf(procedure.body, new Set()));
    const own = [...callees.keys()].map((procedure) => [procedure, this.of(procedure.body)] as const);
    for (const [procedure, effects] of own) this.ofProcedure.set(procedure, effects);
    for (let changed = true; changed; ) {
      changed = false;
      for (const [procedure, called] of callees) {
        const before = this.ofProcedure.get(procedure) ?? 0;
        let after = before;
        for (const callee of called) after |= this.ofProcedure.get(callee) ?? 0;
        this.ofProcedure.set(procedure, after);
        changed ||= after !== before;
      }
    }
    this.known = new WeakMap();
  }

  of(node: Node): number {
    if (node.kind === 'constant' || node.kind === 'local' || node.kind === 'variable') return 0;
    let effects = this.known.get(node);
    if (effects === undefined) {
      effects = this.own(node);
      if (!isNeighborSum(node)) for (const child of childrenOf(node)) effects |= this.of(child);
      this.known.set(node, effects);
    }
    return effects;
  }

  may(node: Node, effect: number): boolean {
    return (this.of(node) & effect) !== 0;
  }

  /** Calm code can run earlier, later or not at all, and nothing but its own errors would show it. */
  isCalm(node: Node): boolean {
    return !this.may(node, Effect.Draws | Effect.Writes);
  }

  private own(node: Node): number {
    if (node.kind === 'call') return Effect.Calls | (this.ofProcedure.get(node.procedure) ?? 0);
    if (node.kind === 'set') return Effect.Writes;
    if (node.kind !== 'primitive') return 0;
    const { name, args } = node;
    const lambda = TAKES_LAMBDA_FIRST.has(name) ? args[0] : TAKES_LAMBDA_LAST.has(name) ? args.at(-1) : undefined;
    if (RUNS_ANYTHING.has(name) || (lambda && !(lambda.kind === 'lambda' && isTransient(node, lambda))))
      return Effect.All;
    if (name === 'of' && isOneAgent(args[1])) return 0;
    if (DRAWS.has(name)) return Effect.Draws;
    if (STEERS.has(name) || this.queries.has(name)) return 0;
    if (ONLY_WRITES.has(name)) return Effect.Writes;
    if (KILLS.has(name)) return Effect.Writes | Effect.Kills | (name === 'die' ? 0 : Effect.Draws);
    return Effect.Writes | Effect.Draws | (name === 'every' ? Effect.Times : 0);
  }
}

const ONE_AGENT = /^(self|myself|turtle|link|patch|patch-(here|at|at-.*|ahead|.*-and-ahead)|other-end|(m..-)?one-of)$/;

function isOneAgent(node: Node): boolean {
  if (node.kind === 'variable') return node.owner === 'link' && (node.name === 'end1' || node.name === 'end2');
  return node.kind === 'primitive' && ONE_AGENT.test(node.name);
}

function calleesOf(node: Node, found: Set<Procedure>): Set<Procedure> {
  if (node.kind === 'call') found.add(node.procedure);
  for (const child of childrenOf(node)) calleesOf(child, found);
  return found;
}
