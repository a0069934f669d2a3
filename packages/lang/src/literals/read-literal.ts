import { fail } from '../errors/compile-error.ts';
import { MAX_LITERAL_DEPTH } from '../limits.ts';
import type { Source } from '../program/program.ts';
import { textOf } from '../program/span.ts';
import type { Atom } from '../syntax/constants.ts';
import { Scanner, type Token } from '../syntax/lexer.ts';
import { type AgentLiteral, failAsUnknown, readAgentLiteral } from './agent-literal.ts';

/** Makes the values that are not atoms. Without `agents` or `extension`, such a literal is an error. */
export interface LiteralBuilder<Value> {
  list(items: (Value | Atom)[]): Value;
  /** Returns undefined if the world has no such breed or patch. */
  agents?(literal: AgentLiteral): Value | Atom | undefined;
  /** Gets the text between `{{` and `}}`. */
  extension?(text: string): Value;
}

function readValue<Value>(token: Token, scanner: Scanner, builder: LiteralBuilder<Value>, depth: number): Value | Atom {
  if (depth > MAX_LITERAL_DEPTH) fail('too-deep', token, MAX_LITERAL_DEPTH);
  switch (token.kind) {
    case 'constant':
      return token.value;
    case '[': {
      const items: (Value | Atom)[] = [];
      for (let next = scanner.next(); next.kind !== ']'; next = scanner.next()) {
        if (next.kind === 'eof') fail('unclosed-bracket', token);
        items.push(readValue(next, scanner, builder, depth + 1));
      }
      return builder.list(items);
    }
    case '(': {
      const value = readValue(scanner.next(), scanner, builder, depth + 1);
      const close = scanner.next();
      return close.kind === ')' ? value : fail('unclosed-literal', close);
    }
    case '{': {
      if (!builder.agents) return fail('agent-literal', token);
      const literal = readAgentLiteral(scanner);
      const value = builder.agents(literal);
      return value === undefined ? failAsUnknown(literal, token) : value;
    }
    case 'extension':
      return builder.extension ? builder.extension(textOf(token).slice(2, -2)) : fail('agent-literal', token);
    default:
      return fail('expected-literal', token);
  }
}

const sourceOf = (text: string | Source): Source => (typeof text === 'string' ? { name: 'literal', text } : text);

/** Reads text that holds one literal and nothing else. Throws `CompileError`. */
export function readLiteral<Value>(text: string, builder: LiteralBuilder<Value>): Value | Atom {
  const scanner = new Scanner(sourceOf(text));
  const value = readValue(scanner.next(), scanner, builder, 0);
  const extra = scanner.next();
  return extra.kind === 'eof' ? value : fail('text-after-literal', extra);
}

/** Reads the first literal from `offset` on. `end` is the offset just past it. Throws `CompileError`. */
export function readLiteralAt<Value>(
  text: string | Source,
  offset: number,
  builder: LiteralBuilder<Value>,
): { value: Value | Atom; end: number } {
  const scanner = new Scanner(sourceOf(text), offset);
  const value = readValue(scanner.next(), scanner, builder, 0);
  return { value, end: scanner.offset };
}
