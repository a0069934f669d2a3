import { type AgentMask, Agents, type Procedure, type ProcedureCall, Type } from '@hubbub/lang';
import { fail } from '../runtime/errors.ts';
import { TOO_DEEP } from '../runtime/faults.ts';
import { Effect } from './effects.ts';
import { type Js, quote } from './js.ts';
import { analyzeLocals } from './locals.ts';
import { type Exits, Scope, SPEND_STEP } from './scope.ts';
import type { Script } from './script.ts';
import { block } from './statements.ts';
import { TAIL_DEPTH, tailCalls } from './tail-calls.ts';

export interface ProcedureForm {
  /** Who will be running it. */
  readonly agents: AgentMask;
  readonly resumable: boolean;
  /** It is a widget's code or a Command Center entry, which counts as stopped when a procedure that it calls stops. */
  readonly topLevel: boolean;
}

/**
 * A JavaScript function `(self, myself, ...inputs)`. A reporter's returns its value. A command's returns true if it
 * ended by `stop`.
 */
export function procedureFunction(script: Script, procedure: Procedure, name: string, form: ProcedureForm): string {
  const refuse = (message: string): string => `${script.link(fail)}(${quote(message)});`;
  const exits: Exits = procedure.reports
    ? {
        stop: refuse('STOP is not allowed inside TO-REPORT.'),
        report: (value) => `return ${value};`,
        death: refuse(`the ${procedure.name.toUpperCase()} procedure failed to report a result`),
      }
    : {
        stop: 'return true;',
        report: (value) => `{ ${value}; ${refuse('REPORT can only be used inside TO-REPORT.')} }`,
        death: 'return;',
      };
  const variable = (): string => `$${script.nextNumber()}`;
  let scope = new Scope({
    script,
    procedure: procedure.name,
    usage: analyzeLocals(procedure),
    temps: [],
    self: { name: variable(), agents: form.agents },
    myself: { name: variable(), agents: Agents.all },
    locals: new Map(),
    exits,
    stopped: form.topLevel && !procedure.reports ? variable() : undefined,
    resumable: form.resumable,
    exclusive: procedure.reports,
  });
  const parameters = [scope.actors];
  for (const input of procedure.inputs) {
    const [next, parameter] = scope.declaring(input, Type.Any);
    scope = next;
    parameters.push(parameter);
  }

  const { stopped } = scope.traits;
  const body = scope.functionBody((inner) => {
    const start = script.compiler.effects.may(procedure.body, Effect.Calls) ? SPEND_STEP : '';
    const jumps = script.compiler.optimizes('tail-calls') ? tailCalls(procedure) : [];
    const isShared = procedure.inputs.some((input) => inner.traits.usage.captured.has(input));
    if (jumps.length > 0 && !isShared) return restartable(inner, procedure, parameters.slice(1), jumps);
    const statements = block(inner, procedure.body);
    if (stopped) return `let ${stopped}; ${start} ${statements} return ${stopped};`;
    const end = procedure.reports ? refuse('Reached end of reporter procedure without REPORT being called.') : '';
    return `${start} ${statements} ${end}`;
  });
  return scope.at(procedure.span, `function${form.resumable ? '*' : ''} ${name}(${parameters.join(', ')}) ${body}`);
}

/** A procedure's body as a loop, which each of these calls starts over. */
function restartable(
  scope: Scope,
  procedure: Procedure,
  parameters: readonly string[],
  calls: readonly ProcedureCall[],
): string {
  const [label, depth] = [scope.label(), scope.name()];
  const restart = (inputs: readonly Js[]): string => {
    const values = inputs.map(() => scope.name());
    const evaluate = inputs.map(({ code }, index) => `const ${values[index]} = ${code};`);
    const rebind = parameters.map((name, index) => `${name} = ${values[index]};`);
    const limit = `if (++${depth} > ${TAIL_DEPTH}) ${scope.fail(TOO_DEEP)};`;
    return `{ ${evaluate.join(' ')} ${rebind.join(' ')} ${limit} continue ${label}; }`;
  };
  const statements = block(scope.with({ restarts: new Map(calls.map((call) => [call, restart])) }), procedure.body);
  return `let ${depth} = 0; ${label}: for (;;) { ${SPEND_STEP} ${statements} return; }`;
}
