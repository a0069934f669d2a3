import { fail } from '../errors/compile-error.ts';
import { COMMANDS, REPORTERS } from '../primitives/index.ts';
import type { Signature } from '../primitives/signature.ts';
import { Agents, Type } from '../primitives/types.ts';
import type {
  AgentMask,
  AgentVariable,
  Argument,
  CommandBlock,
  LocalVariable,
  Pattern,
  PrimitiveUse,
  Procedure,
  ProcedureCall,
  ReporterBlock,
  Span,
  Statement,
} from '../program/program.ts';
import { textOf } from '../program/span.ts';

const NOT_OBSERVER = Agents.all & ~Agents.observer;

/** Who can read a variable, by its owner. */
export const READERS: Readonly<Record<AgentVariable['owner'], AgentMask>> = {
  observer: Agents.all,
  turtle: Agents.turtle,
  patch: Agents.turtle | Agents.patch,
  link: Agents.link,
  'turtle-or-link': Agents.turtle | Agents.link,
  breed: Agents.turtle,
  'link-breed': Agents.link,
};

/** The kinds of agent in an input, as far as its primitives tell. */
function agentsIn(input: Argument | undefined): AgentMask {
  if (input?.kind !== 'primitive') return NOT_OBSERVER;
  const { returns } = REPORTERS[input.name];
  if (returns === Type.Turtle || returns === Type.TurtleSet) return Agents.turtle;
  if (returns === Type.Patch || returns === Type.PatchSet) return Agents.patch;
  if (returns === Type.Link || returns === Type.LinkSet) return Agents.link;
  // These report a link, whatever agent they are given.
  if (input.name === 'in-link-from' || input.name === 'out-link-to') return NOT_OBSERVER;
  return returns === Type.Agent || returns === Type.AgentSet ? agentsIn(input.args[0]) : NOT_OBSERVER;
}

/** Code that one agent runs from end to end. Each thing in it narrows who that agent can be. */
class Context {
  agents: AgentMask;
  private readonly callees: Set<Procedure>;
  /** False where the desktop checks nothing, so that code which it accepts is not refused. */
  private readonly narrows: boolean;

  constructor(agents: AgentMask, callees: Set<Procedure>, narrows = true) {
    this.agents = agents;
    this.callees = callees;
    this.narrows = narrows;
  }

  block(block: CommandBlock | ReporterBlock): void {
    if (block.kind === 'reporter') this.argument(block.value);
    else for (const statement of block.statements) this.statement(statement);
    (block as { agents: AgentMask }).agents = this.agents;
  }

  private nested(agents: AgentMask, narrows = this.narrows): Context {
    return new Context(agents, this.callees, narrows);
  }

  private require(allowed: AgentMask, span: Span): void {
    if (!this.narrows) return;
    if (!(this.agents & allowed)) fail('wrong-agent', span, textOf(span), this.agents, allowed);
    this.agents &= allowed;
  }

  private statement(statement: Statement): void {
    if (statement.kind === 'primitive') this.primitive(statement, COMMANDS[statement.name]);
    else if (statement.kind === 'call') this.call(statement);
    else {
      if (statement.kind === 'set') this.target(statement.target);
      this.argument(statement.value);
    }
  }

  private target(target: Pattern<LocalVariable | AgentVariable>): void {
    if ('kind' in target) this.argument(target);
    else for (const part of target) this.target(part);
  }

  private call({ procedure, args, span }: ProcedureCall): void {
    this.callees.add(procedure);
    this.require(procedure.body.agents, span);
    for (const arg of args) this.argument(arg);
  }

  private primitive({ args, span }: PrimitiveUse<string>, { agents, blockAgents, inputs, returns }: Signature): void {
    this.require(agents, span);
    for (let index = 0; index < args.length; index++) {
      const arg = args[index];
      if (inputs[index] === Type.Reference) continue;
      if (returns === 0 && index >= inputs.length) this.nested(this.agents, false).argument(arg);
      else if (blockAgents === 'caller' || (arg.kind !== 'commands' && arg.kind !== 'reporter')) this.argument(arg);
      else this.nested(blockAgents === 'input' ? agentsIn(args[0]) : blockAgents).block(arg);
    }
  }

  private argument(node: Argument): void {
    if (node.kind === 'primitive') this.primitive(node, REPORTERS[node.name]);
    else if (node.kind === 'variable') this.require(READERS[node.owner], node.span);
    else if (node.kind === 'call') this.call(node);
    else if (node.kind === 'lambda') this.nested(Agents.all).block(node.body);
    else if (node.kind === 'commands' || node.kind === 'reporter') this.block(node);
  }
}

/** Fills in `agents` on every block of these procedures, starting from `start`, or fails if nobody could run one. */
export function inferAgents(procedures: readonly Procedure[], start: AgentMask): void {
  const callers = new Map(procedures.map((procedure) => [procedure, new Set<Procedure>()]));
  // A set's iteration takes in what is added on the way. Masks only shrink, so it ends.
  const pending = new Set(procedures);
  for (const procedure of pending) {
    pending.delete(procedure);
    const before = procedure.body.agents;
    const callees = new Set<Procedure>();
    new Context(start, callees).block(procedure.body);
    for (const callee of callees) callers.get(callee)?.add(procedure);
    if (procedure.body.agents !== before) for (const caller of callers.get(procedure) ?? []) pending.add(caller);
  }
}
