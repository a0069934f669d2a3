import { eachIn, valueFor } from '../codegen/members.ts';
import { clearOverride, clearOverrides, overrideVariable, setOverride } from '../hubnet/overrides.ts';
import type { StudentPerspective } from '../hubnet/student.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Value } from '../values/value.ts';
import { type Agent, alive } from '../world/agent.ts';
import { AgentSet } from '../world/agent-set.ts';
import { type Commands, emitCommand } from './define.ts';
