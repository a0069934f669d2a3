import type { Span } from '@hubbub/lang';
import type { CallFrame, ModelError } from '../runtime/errors.ts';

// Generated code keeps no record of where it is. When it fails, V8's stack trace gives positions in that code, and
// the maps here turn them into places in the model.

/** A place in the model that generated code stands for. */
export interface Site extends CallFrame {
  /** It starts another procedure, so it is a level of the model's call stack. */
  readonly calls: boolean;
}

const [OPEN, NUMBERED, CLOSE] = ['\u0001', '\u0002', '\u0003'];

/** Brackets some code with the index of its site. */
export const mark = (site: number, code: string): string => `${OPEN}${site}${NUMBERED}${code}${CLOSE}`;

const MARKS = new RegExp(`${OPEN}(\\d+)${NUMBERED}|${CLOSE}`, 'g');

export const unmarked = (code: string): string => code.replace(MARKS, '');

/** The map of one script, whose code is all on one line. */
export class SourceMap {
  /** Pairs of a column and the site that holds from there on, or -1. Built at the first error. */
  private spans: [column: number, site: number][] | undefined;

  constructor(
    readonly script: string,
    private readonly markedCode: string,
    private readonly sites: readonly Site[],
  ) {}

  siteAt(column: number): Site | undefined {
    this.spans ??= this.scan();
    let low = 0;
    for (let high = this.spans.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (this.spans[middle][0] <= column) low = middle;
      else high = middle - 1;
    }
    return this.sites[this.spans[low][1]];
  }

  private scan(): [number, number][] {
    const spans: [number, number][] = [[0, -1]];
    const open: number[] = [];
    let removed = 0;
    for (const match of this.markedCode.matchAll(MARKS)) {
      if (match[1] === undefined) open.pop();
      else open.push(Number(match[1]));
      spans.push([match.index - removed + 1, open.at(-1) ?? -1]);
      removed += match[0].length;
    }
    return spans;
  }
}

export const wordAt = ({ source, start, end }: Span): string => source.text.slice(start, end);

/** How many maps of short-lived code, such as `run` strings, stay available. */
const RECENT_MAPS = 2000;

export class SourceMaps {
  private readonly lasting = new Map<string, SourceMap>();
  private readonly recent = new Map<string, SourceMap>();
  private scripts = 0;

  newScriptName(): string {
    return `model-code-${this.scripts++}`;
  }

  keep(map: SourceMap): void {
    this.lasting.set(map.script, map);
  }

  noteUse(map: SourceMap): void {
    if (this.recent.has(map.script)) return;
    this.recent.set(map.script, map);
    if (this.recent.size > RECENT_MAPS) this.recent.delete(this.recent.keys().next().value as string);
  }

  /** Fills in the error's primitive, span and call stack. */
  locate(error: ModelError, stack: string): void {
    const frames: Site[] = [];
    for (const [, script, column] of stack.matchAll(/^ +at .*\b(model-code-\d+):\d+:(\d+)\)?$/gm)) {
      const site = (this.lasting.get(script) ?? this.recent.get(script))?.siteAt(Number(column));
      if (site && (frames.length === 0 || site.calls || site.procedure !== frames.at(-1)?.procedure)) frames.push(site);
    }
    // An agent that was taking turns has left its own callers there, and they belong just inside `ask-concurrent`.
    const callStack: CallFrame[] = frames.map(({ procedure, span }) => ({ procedure, span }));
    const crowd = frames.findIndex(({ span }) => wordAt(span).toLowerCase() === 'ask-concurrent');
    error.callStack = callStack.toSpliced(crowd > 0 ? crowd : callStack.length, 0, ...error.callStack);
    error.span = frames[0]?.span;
    error.primitive = error.span && wordAt(error.span).toUpperCase();
  }
}
