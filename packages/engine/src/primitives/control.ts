import { Agents, type CommandBlock, type ReporterBlock, Type } from '@hubbub/lang';
import { commandApplier, expecting, obeying } from '../codegen/apply.ts';
import { asJob, askCode, jobBlock } from '../codegen/ask.ts';
import { checkedInput } from '../codegen/checks.ts';
import { expressionForAnyone } from '../codegen/expressions.ts';
import { agentsIn, isOnly, type Js, js, quote } from '../codegen/js.ts';
import { SPEND_STEP } from '../codegen/scope.ts';
import { wordAt } from '../codegen/source-map.ts';
import type { CommandUse, Use } from '../codegen/use.ts';
import { fail, ModelError } from '../runtime/errors.ts';
import { asModelError } from '../runtime/faults.ts';
import { RunStrings } from '../runtime/run-strings.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { Crowd, runCrowd } from '../runtime/turns.ts';
import { dump } from '../values/dump.ts';
import type { List } from '../values/list.ts';
import type { Value } from '../values/value.ts';
import type { Actor, Agent } from '../world/agent.ts';
import type { AgentSet } from '../world/agent-set.ts';
import { type Commands, emitCommand, emitReporter, pure, type ReporterEmitter, type Reporters } from './define.ts';
import { wholeNumber } from './math.ts';

function askable<Target extends Agent | AgentSet>(rt: Runtime, self: Actor, target: Target): Target {
  const { turtles, patches, observer } = rt.world;
  const all = target === (turtles as AgentSet) ? 'turtles' : target === (patches as AgentSet) ? 'patches' : undefined;
  return all && self !== observer ? fail(`Only the observer can ASK the set of all ${all}.`) : target;
}

/** Reporters that never give the special sets `turtles` and `patches`. */
const BUILDS_SET = /^(with|other|neighbors4?|turtles-(here|on|at)|in-(radius|cone)|n-of|.*link-neighbors|my-.*links)$/;

function askTarget(use: CommandUse): Js {
  const target = use.input(0);
  const [node] = use.args;
  const isSafe =
    use.scope.self.agents === Agents.observer ||
    (target.type & (Type.TurtleSet | Type.PatchSet)) === 0 ||
    (node.kind === 'primitive' && BUILDS_SET.test(node.name));
  return isSafe ? target : js(use.call(askable, 'rt', use.self, target), target.type);
}

function askConcurrent(use: CommandUse): string {
  const { scope } = use;
  const { exclusive, resumable } = scope.traits;
  const block = use.args[1] as CommandBlock;
  const target = askTarget(use);
  if (exclusive && !resumable) return askCode(scope, target, block);

  const [set, agent] = [scope.name(), scope.name()];
  const report = (): string => `${scope.fail('REPORT must be immediately inside a TO-REPORT.')};`;
  const turns = scope
    .asked({ name: agent, agents: agentsIn(target.type) })
    .with({
      exits: { stop: 'return;', death: 'return;', report },
      stopped: undefined,
      resumable: true,
      exclusive: false,
    })
    .functionBody((inner) => use.block(1, inner));
  const crowd = `new ${scope.link(Crowd)}(${set}, function* (${agent}) ${turns})`;
  if (resumable) return `{ const ${set} = ${target.code}; yield ${crowd}; }`;
  const mayInterleave = `rt.exclusive === 0 && ${use.self} === globals`;
  const inOrder = askCode(scope, js(set, target.type), block);
  return `{ const ${set} = ${target.code}; if (${mayInterleave}) ${use.call(runCrowd, 'rt', crowd)}; else { ${inOrder} } }`;
}

/** The running agent's own block, as a job that nothing interrupts. */
function uninterrupted(use: CommandUse, before = '', after = ''): string {
  const block = use.args[0] as CommandBlock;
  const scope = use.scope.with({ myself: use.scope.self });
  const body = `${before} rt.exclusive++; try { ${jobBlock(scope, block)} } finally { rt.exclusive--; ${after} }`;
  return asJob(use.scope, block, body);
}

/** Making an error takes about as long as this many steps. */
const ERROR_STEPS = 200;

function caught(rt: Runtime, thrown: unknown): ModelError {
  const error = asModelError(thrown);
  rt.budget -= ERROR_STEPS;
  if (error instanceof ModelError) return error;
  throw error;
}

function carefully(use: CommandUse): string {
  const error = use.scope.name();
  const attempt = `try { ${uninterrupted(use)} } catch (thrown) { ${error} = ${use.call(caught, 'rt', 'thrown')}; }`;
  return `{ let ${error} = null; ${attempt} if (${error} !== null) { ${use.block(1, use.scope.with({ caught: error }))} } }`;
}

function isDue(rt: Runtime, site: string, self: Actor, seconds: number): boolean {
  rt.timers ??= new Map();
  const times = rt.timers.get(site) ?? new Map<Actor, number>();
  const [last, now] = [times.get(self), rt.host.now()];
  // The desktop compares whole nanoseconds.
  if (last !== undefined && Math.round((now - last) * 1e6) < Math.ceil(seconds * 1e9)) return false;
  rt.timers.set(site, times.set(self, now));
  return true;
}

function every(use: CommandUse): string {
  // A site has the same name in every workspace, so that a checkpoint can hold its times.
  const { source, start } = use.node.span;
  const site = `${source.name} ${start} ${source.text.slice(start, start + 200)}`;
  const [due, turn] = [use.call(isDue, 'rt', use.scope.link(site), use.self, use.input(0)), endTurn(use)];
  return `if (${due}) { ${turn} ${use.block(1)} } else { ${turn} }`;
}

const endTurn = (use: CommandUse): string => (use.scope.traits.resumable ? 'yield;' : '');

/** Pairs of a condition's index and its block's, and then the index of the last block if it stands alone. */
function branches({ args }: Use<unknown>): { tests: number[]; otherwise: number | undefined } {
  const tests = Array.from({ length: args.length >> 1 }, (_, pair) => 2 * pair);
  return { tests, otherwise: args.length % 2 === 1 ? args.length - 1 : undefined };
}

function ifElse(use: CommandUse): string {
  const { tests, otherwise } = branches(use);
  const arms = tests.map((index) => `if (${use.input(index, Type.Boolean).code}) { ${use.block(index + 1)} }`);
  return [...arms, ...(otherwise === undefined ? [] : [`{ ${use.block(otherwise)} }`])].join(' else ');
}

const NO_BRANCH =
  "IFELSE-VALUE found no true conditions and no else branch. If you don't wish to error when no conditions are true, " +
  'add a final else branch.';

const blockValue = (use: Use<unknown>, index: number): Js =>
  expressionForAnyone(use.scope, (use.args[index] as ReporterBlock).value);

export function sameLength(word: string, first: List, other: List): List {
  return first.length === other.length ? other : fail(`All the list arguments to ${word} must be the same length.`);
}

/** A loop over the lists that are these inputs, in step. */
export function eachItem(use: Use<unknown>, indexes: readonly number[], visit: (items: Js[]) => string): string {
  const { scope } = use;
  const [position, ...lists] = [scope.name(), ...indexes.map(() => scope.name())];
  const values = indexes.map((index, order) => {
    const list = use.input(index, Type.List);
    return `${lists[order]} = ${order === 0 ? list.code : use.call(sameLength, quote(use.word), lists[0], list)}`;
  });
  const body = visit(lists.map((list) => js(`${list}.at(${position})`, Type.Any)));
  const loop = `for (let ${position} = 0; ${position} < ${lists[0]}.length; ${position}++) { ${SPEND_STEP} ${body} }`;
  return `{ const ${values.join(', ')}; ${loop} }`;
}

function forEach(use: CommandUse): string {
  const last = use.args.length - 1;
  if (last === 0) return `${use.input(0, Type.Command).code};`;
  const { prepare, apply } = commandApplier(use, last, last);
  const lists = Array.from({ length: last }, (_, index) => index);
  const loop = eachItem(use, lists, (items) => {
    const { bind, result } = apply(items);
    return `${bind} ${result}`;
  });
  return `{ ${prepare} ${loop} }`;
}

/** The two ways in which `run` or `runresult` calls what is in the variable `name`. */
function runCalls(use: Use<unknown>, name: string, reports: boolean): { ofString: string; ofProcedure: string } {
  const { scope } = use;
  const { locals } = scope.traits;
  const strings = scope.link(new RunStrings(scope.compiler.rt, reports, [...locals.keys()]));
  const values = [scope.actors, ...[...locals.values()].map(({ code }) => code)];
  const inputs = use.args.slice(1).map((_, index) => use.unchecked(index + 1).code);
  const ofString =
    inputs.length > 0
      ? scope.fail(`${wordAt(use.node.span)} doesn't accept further inputs if the first is a string`)
      : `${strings}.codeFor(${name}, ${use.self})(${values.join(', ')})`;
  const ofProcedure = `${use.call(expecting, name, `${inputs.length}`)}.code(${[scope.actors, ...inputs].join(', ')})`;
  return { ofString: scope.at(use.node.span, ofString, true), ofProcedure: scope.at(use.node.span, ofProcedure, true) };
}

function run(use: CommandUse): string {
  const [name, first] = [use.scope.name(), use.input(0)];
  const { ofString, ofProcedure } = runCalls(use, name, false);
  const asProcedure = obeying(use.scope, ofProcedure);
  const asString = `if (typeof ${name} === "string") { ${ofString}; ${use.scope.leaveIfDead()} } else`;
  return `{ const ${name} = ${first.code}; ${isOnly(first, Type.Command) ? '' : asString} { ${asProcedure} } }`;
}

function applied(use: Use<unknown>): string {
  const [procedure, list] = [use.scope.temp(), use.scope.temp()];
  const call = `${use.call(expecting, procedure, `${list}.length`)}.code(${use.scope.actors}, ...${list})`;
  return `(${procedure} = ${use.input(0).code}, ${list} = ${use.input(1).code}, ${call})`;
}

export const controlCommands = {
  ask: emitCommand((use) => askCode(use.scope, askTarget(use), use.args[1] as CommandBlock)),
  'ask-concurrent': emitCommand(askConcurrent),
  carefully: emitCommand(carefully),
  error: pure((value: Value) => fail(dump(value))),
  every: emitCommand(every),
  foreach: emitCommand(forEach),
  if: emitCommand(ifElse),
  ifelse: emitCommand(ifElse),
  loop: emitCommand((use) => `for (;;) { ${SPEND_STEP} ${use.block(0)} }`),
  repeat: emitCommand((use) => {
    const left = use.scope.name();
    return `for (let ${left} = ${use.call(wholeNumber, use.input(0))}; ${left} > 0; ${left}--) { ${SPEND_STEP} ${use.block(1)} }`;
  }),
  report: emitCommand((use) => use.scope.traits.exits.report(use.input(0).code)),
  run: emitCommand(run),
  stop: emitCommand((use) => use.scope.traits.exits.stop),
  while: emitCommand((use) => {
    const condition = checkedInput(use.scope, blockValue(use, 0), Type.Boolean, use.word);
    return `while (${condition.code}) { ${SPEND_STEP} ${use.block(1)} }`;
  }),
  'with-local-randomness': emitCommand((use) => {
    const rng = use.scope.name();
    return uninterrupted(use, `const ${rng} = rt.rng; rt.rng = rt.mainRng.clone();`, `rt.rng = ${rng};`);
  }),
  'without-interruption': emitCommand((use) => uninterrupted(use)),
  __apply: emitCommand((use) => obeying(use.scope, applied(use))),
  __done: emitCommand((use) => use.scope.traits.exits.death),
  __ignore: emitCommand((use) => `t = ${use.input(0).code};`),
} satisfies Commands;

const logic = (operator: string): ReporterEmitter =>
  emitReporter((use) => `(${use.input(0).code} ${operator} ${use.input(1).code})`);

export const controlReporters = {
  and: logic('&&'),
  or: logic('||'),
  xor: logic('!=='),
  not: emitReporter((use) => `(!${use.input(0).code})`),
  'error-message': emitReporter(({ scope }) =>
    scope.traits.caught
      ? `${scope.traits.caught}.message`
      : scope.fail('error-message cannot be used outside of CAREFULLY.'),
  ),
  'ifelse-value': emitReporter((use) => {
    const { tests, otherwise } = branches(use);
    const arms = tests.map((index) => [use.input(index, Type.Boolean), blockValue(use, index + 1)]);
    const last = otherwise === undefined ? js(use.scope.fail(NO_BRANCH), 0) : blockValue(use, otherwise);
    const type = arms.reduce((union, [, value]) => union | value.type, last.type);
    return js(`(${arms.map(([test, value]) => `${test.code} ? ${value.code} : `).join('')}${last.code})`, type);
  }),
  runresult: emitReporter((use) => {
    const [name, first] = [use.scope.temp(), use.input(0)];
    const { ofString, ofProcedure } = runCalls(use, name, true);
    const asString = isOnly(first, Type.Reporter) ? '' : `typeof ${name} === "string" ? ${ofString} :`;
    return `(${name} = ${first.code}, ${asString} ${ofProcedure})`;
  }),
  '__apply-result': emitReporter(applied),
  __boom: pure(() => fail('boom!')),
} satisfies Reporters;
