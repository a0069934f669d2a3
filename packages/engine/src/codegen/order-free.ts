import {
  type AgentVariable,
  type CommandBlock,
  type Expression,
  type Local,
  type Procedure,
  REPORTERS,
  type ReporterName,
  Type,
} from '@hubbub/lang';
import { Effect, type Effects, STEERS } from './effects.ts';
import { asUseOf, childrenOf, isTransient, leaves, type Node } from './tree.ts';

/** The built-in variables whose change moves or regroups an agent, which others could notice without naming them. */
const FAR_REACHING: ReadonlySet<string> = new Set(['xcor', 'ycor', 'heading', 'breed', 'tie-mode']);

/** The sets whose members have a variable all to themselves. */
const SOLE_OWNERS: Readonly<Record<AgentVariable['owner'], number>> = {
  observer: 0,
  turtle: Type.TurtleSet,
  breed: Type.TurtleSet,
  patch: Type.PatchSet,
  link: Type.LinkSet,
  'link-breed': Type.LinkSet,
  'turtle-or-link': Type.TurtleSet | Type.LinkSet,
};

/** The step in `set total total + 1`. The same step taken many times gives one result, whoever takes it first. */
function counterStep(variable: AgentVariable, value: Expression): string | undefined {
  const sum = asUseOf(value, '+', '-');
  const [counter, step] = sum?.args ?? [];
  const isCounter = counter?.kind === 'variable' && counter.owner === 'observer' && counter.name === variable.name;
  return isCounter && step?.kind === 'constant' ? `${sum?.name} ${step.value}` : undefined;
}

/**
 * The types of agentset whose members can run a block in any order with the same outcome, or 0. That holds when the
 * block draws nothing, and each agent changes only variables of its own, which no other agent reads.
 */
export function orderFreeTypes(effects: Effects, block: CommandBlock): number {
  if (effects.may(block, Effect.Draws | Effect.Kills | Effect.Times)) return 0;
  let types: number = Type.AgentSet;
  const written = new Set<string>();
  const shared = new Set<string>();
  const counters = new Map<string, string>();
  const ownLocals = new Set<Local>();
  const entered = [new Set<Procedure>(), new Set<Procedure>()];

  function write(variable: AgentVariable, value: Expression, isOwn: boolean): void {
    const step = variable.owner === 'observer' && isOwn ? counterStep(variable, value) : undefined;
    written.add(variable.name);
    if (step !== undefined && (counters.get(variable.name) ?? step) === step) {
      counters.set(variable.name, step);
      return;
    }
    types &= isOwn && !FAR_REACHING.has(variable.name) ? SOLE_OWNERS[variable.owner] : 0;
    visit(value, isOwn);
  }

  /** `isOwn` says that the asked agent itself is running the node. */
  function visit(node: Node, isOwn: boolean): void {
    if (node.kind === 'set') {
      for (const target of leaves(node.target)) {
        if (target.kind === 'variable') write(target, node.value, isOwn);
        else if (ownLocals.has(target.local)) visit(node.value, isOwn);
        else types = 0;
      }
      return;
    }
    if (node.kind === 'variable' && (!isOwn || node.owner === 'observer')) shared.add(node.name);
    if (node.kind === 'let') for (const local of leaves(node.target)) ownLocals.add(local);
    if (node.kind === 'lambda') for (const local of node.inputs) ownLocals.add(local);
    if (node.kind === 'call' && !entered[Number(isOwn)].has(node.procedure)) {
      entered[Number(isOwn)].add(node.procedure);
      for (const local of node.procedure.inputs) ownLocals.add(local);
      visit(node.procedure.body, isOwn);
    }
    const signature = node.kind === 'primitive' ? REPORTERS[node.name as ReporterName] : undefined;
    if (node.kind === 'primitive' && !signature && !STEERS.has(node.name)) types = 0;
    for (const child of childrenOf(node)) {
      if (child.kind === 'lambda' && !isTransient(node, child)) types = 0;
      if (types !== 0) visit(child, isOwn && !(child.kind === 'reporter' && signature?.blockAgents === 'input'));
    }
  }

  visit(block, true);
  return [...written].some((name) => shared.has(name)) ? 0 : types;
}
