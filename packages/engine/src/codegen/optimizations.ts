/** The passes that only make code faster. Tests turn each off in turn, to show that no result depends on it. */
export const OPTIMIZATIONS = [
  /** Leave out the run-time check of an input whose type is known. */
  'inferred-types',
  /** Let `count`, `any?`, `sum` and the like visit agents as they are found, without building a set or a list. */
  'fused-queries',
  /** Write a literal anonymous procedure in place in `foreach`, `map` and the like. */
  'inlined-lambdas',
  /** Visit the agents in memory order, and only skip the shuffle's draws, when no order could change the outcome. */
  'order-free-ask',
  /** Where agents take turns, write a small procedure that calls nothing in place, so it needs no generator. */
  'inlined-turns',
  /** Turn a command procedure's last call of itself into a jump. */
  'tail-calls',
] as const;

export type Optimization = (typeof OPTIMIZATIONS)[number];
