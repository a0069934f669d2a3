import { fail } from '../errors/compile-error.ts';
import type { Scanner, Token } from '../syntax/lexer.ts';

/** `breed` is the link breed's plural name, or `links`. */
export interface LinkEnds {
  readonly end1: number;
  readonly end2: number;
  readonly breed: string;
}

/** An agent or agentset as `export-world` writes it. Names are in lower case. */
export type AgentLiteral =
  | { readonly kind: 'observer' | 'all-turtles' | 'all-patches' | 'all-links' }
  | { readonly kind: 'breed'; readonly plural: string }
  /** `{turtle 0}` or `{wolf 0}`. */
  | { readonly kind: 'turtle'; readonly singular: string; readonly who: number }
  | { readonly kind: 'patch'; readonly x: number; readonly y: number }
  /** `{link 0 1}` or `{road 0 1}`. */
  | { readonly kind: 'link'; readonly singular: string; readonly end1: number; readonly end2: number }
  | { readonly kind: 'turtles'; readonly members: readonly number[] }
  | { readonly kind: 'patches'; readonly members: readonly (readonly [x: number, y: number])[] }
  | { readonly kind: 'links'; readonly members: readonly LinkEnds[] };

type Fault = 'bad-turtle' | 'bad-patch' | 'bad-link' | 'bad-turtles' | 'bad-patches' | 'bad-links';

function numberIn(token: Token, fault: Fault): number {
  return typeof token.value === 'number' ? token.value : fail(fault, token);
}

function expect(token: Token, kind: Token['kind'], fault: Fault | 'expected-brace' | 'expected-breed'): Token {
  return token.kind === kind ? token : fail(fault, token);
}

function members<Member>(scanner: Scanner, read: (first: Token) => Member): Member[] {
  const all: Member[] = [];
  for (let token = scanner.next(); token.kind !== '}'; token = scanner.next()) all.push(read(token));
  return all;
}

function patchMember(open: Token, scanner: Scanner): [number, number] {
  expect(open, '[', 'bad-patches');
  const place: [number, number] = [numberIn(scanner.next(), 'bad-patches'), numberIn(scanner.next(), 'bad-patches')];
  expect(scanner.next(), ']', 'bad-patches');
  return place;
}

function linkMember(open: Token, scanner: Scanner): LinkEnds {
  expect(open, '[', 'bad-links');
  const end1 = numberIn(scanner.next(), 'bad-links');
  const end2 = numberIn(scanner.next(), 'bad-links');
  expect(scanner.next(), '{', 'bad-links');
  const set = scanner.next();
  if (set.name !== 'breed' && set.name !== 'all-links') fail('bad-links', set);
  const breed = set.name === 'breed' ? expect(scanner.next(), 'word', 'expected-breed').name : 'links';
  expect(scanner.next(), '}', 'expected-brace');
  expect(scanner.next(), ']', 'bad-links');
  return { end1, end2, breed };
}

/** Without the model's breeds, only the count of numbers tells `{wolf 0}` from `{road 0 1}`. */
function turtleOrLink(word: Token, scanner: Scanner): AgentLiteral {
  const singular = word.name;
  const first = scanner.next();
  if (typeof first.value !== 'number') {
    if (singular === 'turtle' || singular === 'link') fail(`bad-${singular}`, first);
    fail('not-an-agentset', word, singular);
  }
  const second = scanner.next();
  if (singular === 'turtle' || (second.kind === '}' && singular !== 'link')) {
    expect(second, '}', 'expected-brace');
    return { kind: 'turtle', singular, who: first.value };
  }
  return closed({ kind: 'link', singular, end1: first.value, end2: numberIn(second, 'bad-link') }, scanner);
}

function closed(literal: AgentLiteral, scanner: Scanner): AgentLiteral {
  expect(scanner.next(), '}', 'expected-brace');
  return literal;
}

/** Reads what follows an opening brace, up to and including the closing one. */
export function readAgentLiteral(scanner: Scanner): AgentLiteral {
  const word = expect(scanner.next(), 'word', 'expected-breed');
  const kind = word.name;
  switch (kind) {
    case 'observer':
    case 'all-turtles':
    case 'all-patches':
    case 'all-links':
      return closed({ kind }, scanner);
    case 'breed':
      return closed({ kind, plural: expect(scanner.next(), 'word', 'expected-breed').name }, scanner);
    case 'patch':
      return closed(
        { kind, x: numberIn(scanner.next(), 'bad-patch'), y: numberIn(scanner.next(), 'bad-patch') },
        scanner,
      );
    case 'turtles':
      return { kind, members: members(scanner, (token) => numberIn(token, 'bad-turtles')) };
    case 'patches':
      return { kind, members: members(scanner, (token) => patchMember(token, scanner)) };
    case 'links':
      return { kind, members: members(scanner, (token) => linkMember(token, scanner)) };
    default:
      return turtleOrLink(word, scanner);
  }
}

/** The error for a well-formed literal that names something which the world lacks. */
export function failAsUnknown(literal: AgentLiteral, open: Token): never {
  if (literal.kind === 'breed') fail('not-a-breed', open, literal.plural);
  if (literal.kind === 'patch' || literal.kind === 'patches') fail('no-such-patch', open);
  if (literal.kind === 'links') fail('bad-links', open);
  return fail('not-an-agentset', open, 'singular' in literal ? literal.singular : literal.kind);
}
