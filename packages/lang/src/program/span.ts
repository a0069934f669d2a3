import type { Span } from './program.ts';

export function textOf({ source, start, end }: Span): string {
  return source.text.slice(start, end);
}

export function spanning(first: Span, last: Span): Span {
  return { source: first.source, start: first.start, end: last.end };
}

/** Where a span starts. Lines and columns count from 1. */
export function positionOf({ source, start }: Span): { line: number; column: number } {
  const lines = source.text.slice(0, start).split(/\r\n?|\n/);
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}
