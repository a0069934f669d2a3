import { type Lambda, Type } from '@hubbub/lang';
import { tooFewInputs } from '../runtime/faults.ts';
import type { AnonymousProcedure } from '../values/value.ts';
import { Effect } from './effects.ts';
import { expressionForAnyone } from './expressions.ts';
import { type Js, js } from './js.ts';
import type { Scope } from './scope.ts';
import type { Use } from './use.ts';

// Code that runs an anonymous procedure many times. A literal one is written in place, so it costs no call.

export function expecting(procedure: AnonymousProcedure, given: number): AnonymousProcedure {
  return given < procedure.inputCount ? tooFewInputs(procedure.inputCount, given) : procedure;
}

/** Takes the `Exit`, if any, that an anonymous command returns, on behalf of the code that ran it. */
export function obeying(scope: Scope, call: string): string {
  const { stop, report } = scope.traits.exits;
  const exit = `if (t.reported === undefined) { ${stop} } else { ${report('t.reported')} }`;
  return `if ((t = ${call}) !== undefined) { ${exit} } ${scope.leaveIfDead()}`;
}

interface Applier<Result> {
  /** Statements that go before the first application. */
  readonly prepare: string;
  /** `bind` is statements, which belong in a block with `result`. */
  apply(inputs: readonly Js[]): { bind: string; result: Result };
}

function applier<Result>(
  use: Use<unknown>,
  index: number,
  given: number,
  inPlace: (scope: Scope, lambda: Lambda) => Result,
  called: (call: string) => Result,
): Applier<Result> {
  const { scope } = use;
  const node = use.args[index];
  if (node.kind !== 'lambda' || node.inputs.length > given || !scope.compiler.optimizes('inlined-lambdas')) {
    const code = scope.name();
    return {
      prepare: `const ${code} = ${use.call(expecting, use.input(index), `${given}`)}.code;`,
      apply: (inputs) => ({
        bind: '',
        result: called(`${code}(${[scope.actors, ...inputs.map((input) => input.code)].join(', ')})`),
      }),
    };
  }
  return {
    prepare: '',
    apply(inputs: readonly Js[]): { bind: string; result: Result } {
      let inner = scope.with({ resumable: false });
      const bindings = node.inputs.map((local, position) => {
        const [next, name] = inner.declaring(local, inputs[position].type);
        inner = next;
        return `let ${name} = ${inputs[position].code};`;
      });
      return { bind: bindings.join(' '), result: inPlace(inner, node) };
    },
  };
}

/** For the anonymous reporter that is input `index`, which gets `given` inputs each time. */
export function reporterApplier(use: Use<unknown>, index: number, given: number): Applier<Js> {
  const inPlace = (scope: Scope, { body }: Lambda): Js =>
    body.kind === 'reporter' ? expressionForAnyone(scope, body.value) : use.input(index);
  return applier(use, index, given, inPlace, (call) => js(call, Type.Any));
}

export function commandApplier(use: Use<unknown>, index: number, given: number): Applier<string> {
  function inPlace(scope: Scope, { body }: Lambda): string {
    if (body.kind !== 'commands') return `${use.input(index).code};`;
    const survival = scope.compiler.effects.may(body, Effect.Kills) ? scope.leaveIfDead() : '';
    return `${scope.compiler.block(scope, body)} ${survival}`;
  }
  return applier(use, index, given, inPlace, (call) => obeying(use.scope, call));
}
