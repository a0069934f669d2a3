import type { Procedure, ProcedureCall } from '@hubbub/lang';
import { type CallFrame, ModelError } from '../runtime/errors.ts';
import type { Compiler } from './compiler.ts';
import { Effect } from './effects.ts';
import type { Js } from './js.ts';
import { analyzeLocals } from './locals.ts';
import type { Scope } from './scope.ts';
import { childrenOf, type Node } from './tree.ts';

const MOST_NODES = 60;

const sizeOf = (node: Node): number => childrenOf(node).reduce((size, child) => size + sizeOf(child), 1);

export function isWorthInlining(compiler: Compiler, { body }: Procedure): boolean {
  return compiler.optimizes('inlined-turns') && !compiler.effects.may(body, Effect.Calls) && sizeOf(body) <= MOST_NODES;
}

function calledFrom(error: unknown, frame: CallFrame): unknown {
  if (error instanceof ModelError) error.callStack = [...error.callStack, frame];
  return error;
}

/** A command procedure's statements, in place of its call. */
export function inlinedCall(scope: Scope, { procedure, span }: ProcedureCall, inputs: readonly Js[]): string {
  const { stopped, exits } = scope.traits;
  const label = scope.label();
  const noteStop = (value: boolean): string => (stopped ? `${stopped} = ${value};` : '');
  let inner = scope.narrowed(procedure.body.agents).with({
    procedure: procedure.name,
    usage: analyzeLocals(procedure),
    locals: new Map(),
    caught: undefined,
    stopped: undefined,
    exits: {
      stop: `{ ${noteStop(true)} break ${label}; }`,
      report: (value) => `{ ${value}; ${scope.fail('REPORT can only be used inside TO-REPORT.')}; }`,
      death: exits.death,
    },
  });
  const bindings = procedure.inputs.map((local, index) => {
    const [next, name] = inner.declaring(local, inputs[index].type);
    inner = next;
    return `let ${name} = ${inputs[index].code};`;
  });
  const frame = scope.link({ procedure: scope.traits.procedure, span });
  const statements = scope.compiler.block(inner, procedure.body);
  const guarded = `try { ${statements} } catch (error) { throw ${scope.call(calledFrom, 'error', frame)}; }`;
  return `${label}: { ${bindings.join(' ')} ${noteStop(false)} ${guarded} }`;
}
