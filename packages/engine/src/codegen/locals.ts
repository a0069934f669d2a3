import type { Local, Procedure } from '@hubbub/lang';
import { childrenOf, isTransient, leaves, type Node } from './tree.ts';

/** How a procedure uses its inputs and `let` variables. */
export interface LocalUsage {
  /** Changed by `set`. */
  readonly assigned: ReadonlySet<Local>;
  /** Mentioned by an anonymous procedure that may outlive its maker. */
  readonly captured: ReadonlySet<Local>;
  /**
   * The inputs, and the variables made outside any `ask` that no anonymous procedure mentions. The desktop orders
   * `patches with [pxcor = x]` differently when x is one of these.
   */
  readonly plain: ReadonlySet<Local>;
}

export function analyzeLocals(procedure: Procedure): LocalUsage {
  const assigned = new Set<Local>();
  const captured = new Set<Local>();
  const plain = new Set(procedure.inputs);
  /** How many lasting anonymous procedures surround each variable's declaration. */
  const depths = new Map<Local, number>();

  function visit(node: Node, depth: number, inAsk: boolean, inLambda: boolean): void {
    if (node.kind === 'let') {
      for (const local of leaves(node.target)) {
        depths.set(local, depth);
        if (!inAsk && !inLambda) plain.add(local);
      }
    } else if (node.kind === 'set') {
      for (const target of leaves(node.target)) if (target.kind === 'local') assigned.add(target.local);
    } else if (node.kind === 'local') {
      if (depth > (depths.get(node.local) ?? 0)) captured.add(node.local);
      if (inLambda && !procedure.inputs.includes(node.local)) plain.delete(node.local);
    } else if (node.kind === 'lambda') {
      for (const local of node.inputs) depths.set(local, depth);
    }
    const asks = node.kind === 'primitive' && (node.name === 'ask' || node.name === 'ask-concurrent');
    for (const child of childrenOf(node)) {
      const lasts = child.kind === 'lambda' && !isTransient(node, child);
      visit(child, depth + Number(lasts), inAsk || asks, inLambda || child.kind === 'lambda');
    }
  }

  visit(procedure.body, 0, false, false);
  return { assigned, captured, plain };
}
