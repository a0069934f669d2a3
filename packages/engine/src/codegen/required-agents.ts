import { type AgentMask, Agents, COMMANDS, READERS, REPORTERS, type Signature } from '@hubbub/lang';
import { childrenOf, type Node } from './tree.ts';

const SIGNATURES: Readonly<Record<string, Signature>> = { ...COMMANDS, ...REPORTERS };

/** Who can start on a statement or expression. Its command blocks ask for themselves, statement by statement. */
export function requiredAgents(node: Node): AgentMask {
  if (node.kind === 'variable') return READERS[node.owner];
  if (node.kind === 'lambda' || node.kind === 'commands') return Agents.all;
  let agents: AgentMask = Agents.all;
  if (node.kind === 'call') agents = node.procedure.body.agents;
  const signature = node.kind === 'primitive' ? SIGNATURES[node.name] : undefined;
  if (signature) agents = signature.agents;
  for (const [index, child] of childrenOf(node).entries()) {
    const isForOthers = child.kind === 'reporter' && signature?.blockAgents !== 'caller';
    const isReference = index === 0 && node.kind === 'primitive' && /^(diffuse4?|__reference)$/.test(node.name);
    if (!isForOthers && !isReference) agents &= requiredAgents(child);
  }
  return agents;
}
