import { ModelError } from '@hubbub/engine';
import type { CompileError, Model, Span } from '@hubbub/lang';
import type { RuntimeFault } from '@hubbub/protocol';
import type { Job } from '../journal/format.ts';

const MESSAGE_LENGTH = 2000;
const TRACE_LENGTH = 20;

const lineOf = ({ source, start }: Span): number => source.text.slice(0, start).split('\n').length;

function sourceOf(job: Job, model: Model): Pick<RuntimeFault, 'source' | 'widget'> {
  if (job[0] === 'startup') return { source: 'startup' };
  if (job[0] === 'command') return { source: 'Command Center' };
  if (job[0] === 'read') return { source: 'A monitor' };
  const button = model.widgets[job[1]];
  return { source: button.kind === 'button' ? button.display || button.code : '', widget: job[1] };
}

/** A job's error as the control center shows it. `line` is the innermost place that lies in the model's own code. */
export function describeFault(id: number, job: Job, error: ModelError | CompileError, model: Model): RuntimeFault {
  const frames = error instanceof ModelError ? error.callStack : [];
  const isOwn = (span: Span | undefined): boolean => span?.source.text === model.code;
  const place = [error.span, ...frames.map(({ span }) => span)].find(isOwn);
  const line = place && lineOf(place);
  const trace = frames.slice(0, TRACE_LENGTH).map(({ procedure, span }) => {
    const { name } = span.source;
    if (isOwn(span)) return `called by ${procedure}, line ${lineOf(span)}`;
    const isIncluded = /\.nls$/i.test(name);
    return `called by ${procedure}${isIncluded ? `, line ${lineOf(span)} of ${name}` : ''}`;
  });
  if (error instanceof ModelError && error.agent) {
    trace.unshift(`error while ${error.agent} running${error.primitive ? ` ${error.primitive}` : ''}`);
  }
  const lineText = line ? model.code.split('\n')[line - 1].slice(0, MESSAGE_LENGTH) : undefined;
  const hint = error instanceof ModelError || !error.suggestion ? '' : ` Did you mean ${error.suggestion}?`;
  return { id, message: error.message.slice(0, MESSAGE_LENGTH) + hint, ...sourceOf(job, model), line, lineText, trace };
}
