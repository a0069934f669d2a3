import type { Agent } from './agent.ts';

const marks = { last: 0 };

/** Gathers agents in order, each once, by marking them. No model code may run while one is in use. */
export class Distinct<A extends Agent> {
  readonly agents: A[] = [];
  private readonly mark = ++marks.last;

  static of<A extends Agent>(agents: readonly A[]): A[] {
    const distinct = new Distinct<A>();
    distinct.addAll(agents);
    return distinct.agents;
  }

  addAll(agents: readonly A[]): void {
    for (let i = 0; i < agents.length; i++) this.add(agents[i]);
  }

  add(agent: A): void {
    if (agent.mark === this.mark) return;
    agent.mark = this.mark;
    this.agents.push(agent);
  }
}
