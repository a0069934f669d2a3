import { type Agent, AgentSet, checkUnfolded, compareAgents, dump, isAgent, List, type Value } from '@hubbub/engine';
import type { AgentReference, LogoValue } from './api.d.ts';

export function toJson(value: Value): LogoValue {
  checkUnfolded(value);
  return plain(value);
}

function plain(value: Value): LogoValue {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof List) return value.items().map(plain);
  if (value instanceof AgentSet) return { agents: value.living().toSorted(compareAgents).map(reference) };
  if (isAgent(value)) return value.dead ? null : reference(value);
  return { text: dump(value, true) };
}

function reference(agent: Agent): AgentReference {
  if (agent.kind === 'turtle') return { turtle: agent.who };
  if (agent.kind === 'patch') return { patch: [agent.pxcor, agent.pycor] };
  return { link: [agent.end1.who, agent.end2.who], breed: agent.breed.name };
}
