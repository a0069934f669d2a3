import type { Argument, Lambda, Pattern, PrimitiveUse, ReporterName, Statement } from '@hubbub/lang';

export type Node = Argument | Statement;

export function leaves<Leaf>(pattern: Pattern<Leaf>): Leaf[] {
  return Array.isArray(pattern) ? pattern.flatMap(leaves<Leaf>) : [pattern as Leaf];
}

const NONE: readonly Node[] = [];

export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'primitive':
    case 'call':
      return node.args;
    case 'lambda':
      return [node.body];
    case 'commands':
      return node.statements;
    case 'reporter':
    case 'let':
      return [node.value];
    case 'set':
      return [...leaves(node.target), node.value];
    default:
      return NONE;
  }
}

/** The node, if it is a use of one of these reporters. */
export function asUseOf(node: Node, ...names: ReporterName[]): PrimitiveUse<ReporterName> | undefined {
  const isUse = node.kind === 'primitive' && names.includes(node.name as ReporterName);
  return isUse ? (node as PrimitiveUse<ReporterName>) : undefined;
}

/** `sum [v] of neighbors` for a patch variable, which the desktop adds up in order, without a shuffle's draws. */
export function isNeighborSum(node: Node): boolean {
  const list = asUseOf(node, 'sum')?.args[0];
  const [block, source] = (list && asUseOf(list, 'of')?.args) ?? [];
  const isPatchVariable =
    block?.kind === 'reporter' && block.value.kind === 'variable' && block.value.owner === 'patch';
  return isPatchVariable && asUseOf(source, 'neighbors', 'neighbors4') !== undefined;
}

const RUNS_LAMBDA_AT_ONCE: ReadonlySet<string> = new Set(['foreach', 'map', 'filter', 'reduce', 'n-values', 'sort-by']);

/** A literal anonymous procedure that its parent runs and then forgets, so that it needs no closure. */
export function isTransient(parent: Node, lambda: Lambda): boolean {
  return parent.kind === 'primitive' && RUNS_LAMBDA_AT_ONCE.has(parent.name) && parent.args.includes(lambda);
}
