import { fail } from '../errors/compile-error.ts';
import { MAX_CODE_DEPTH } from '../limits.ts';
import { COMMANDS, type CommandName } from '../primitives/index.ts';
import type { Argument, CommandBlock, PrimitiveUse, Procedure } from '../program/program.ts';
import { textOf } from '../program/span.ts';

interface Place {
  readonly reports: boolean;
  /** What `stop` or `report` would leave. */
  readonly within: 'procedure' | 'enclosure' | 'lambda';
  /** Whether this is inside the second block of `carefully`. */
  readonly handlesError: boolean;
}

const ENCLOSING: ReadonlySet<CommandName> = new Set(['carefully', 'with-local-randomness', 'without-interruption']);

function checkCommand({ name, args, span }: PrimitiveUse<CommandName>, place: Place, depth: number): void {
  const { reports, within } = place;
  if (name === 'stop' && reports && within === 'procedure') fail('stop-in-reporter', span);
  if (name === 'report' && within !== 'lambda') {
    if (!reports) fail('report-in-command', span);
    if (within === 'enclosure') fail('report-in-block', span);
  }
  const encloses = ENCLOSING.has(name) || COMMANDS[name].blockAgents !== 'caller';
  const inner: Place = encloses ? { ...place, within: 'enclosure' } : place;
  for (const arg of args) {
    checkArgument(arg, name === 'carefully' && arg === args[1] ? { ...inner, handlesError: true } : inner, depth);
  }
}

function checkBlock({ statements }: CommandBlock, place: Place, depth: number): void {
  for (const statement of statements) {
    if (statement.kind === 'primitive') checkCommand(statement, place, depth);
    else if (statement.kind === 'call') for (const arg of statement.args) checkArgument(arg, place, depth);
    else checkArgument(statement.value, place, depth);
  }
}

function checkArgument(node: Argument, place: Place, outerDepth: number): void {
  const depth = outerDepth + 1;
  if (depth > MAX_CODE_DEPTH) fail('too-deep', node.span, MAX_CODE_DEPTH);
  if (node.kind === 'primitive' && node.name === 'error-message' && !place.handlesError) {
    fail('outside-carefully', node.span, textOf(node.span));
  }
  if (node.kind === 'commands') checkBlock(node, place, depth);
  else if (node.kind === 'reporter') checkArgument(node.value, place, depth);
  else if (node.kind === 'lambda') checkArgument(node.body, { ...place, within: 'lambda' }, depth);
  else if ('args' in node) for (const arg of node.args) checkArgument(arg, place, depth);
}

/**
 * Checks that `stop`, `report` and `error-message` stand where they may. It also bounds the tree's depth, which a chain
 * of operators adds to without nesting the text, so it must come before any other walk.
 */
export function checkControlFlow({ body, reports }: Procedure): void {
  checkBlock(body, { reports, within: 'procedure', handlesError: false }, 0);
}
