import { MESSAGES } from '../errors/catalogue.ts';
import { CompileError, fail } from '../errors/compile-error.ts';
import { nearestName } from '../errors/nearest-name.ts';
import { MAX_CODE_DEPTH } from '../limits.ts';
import type { Local, Span } from '../program/program.ts';
import { CONSTANTS } from '../syntax/constants.ts';
import type { Token } from '../syntax/lexer.ts';
import type { Group, Item } from '../syntax/tree.ts';
import { isImpliedByBreed } from './breed-primitives.ts';
import type { LocalMeaning, Meaning } from './meanings.ts';
import type { Symbols } from './symbols.ts';

const LOCAL = 'local variable here';

/** What the binder knows at one point in a procedure. */
export class Scope {
  readonly symbols: Symbols;
  /** The variables whose `let` is still reading its value, which cannot mention them. */
  unborn: readonly Local[] = [];
  /** How some groups print as part of an anonymous procedure's text. */
  readonly printed = new Map<Group, string>();
  private readonly locals = new Map<string, LocalMeaning>();
  private readonly names: string[] = [];
  private depth = 0;

  constructor(symbols: Symbols, inputs: readonly Local[]) {
    this.symbols = symbols;
    for (const input of inputs) this.add(input);
  }

  meaningOf(item: Item): Meaning | undefined {
    if (item.kind !== 'word') return undefined;
    const local = this.locals.get(item.name);
    const global = this.symbols.lookUp(item.name);
    // The desktop lets a local take a name such as `wolves-here`, and goes on reading the name as the breed's.
    return local && !(global && isImpliedByBreed(global)) ? local : global;
  }

  declare(word: Token): Local {
    if (this.locals.has(word.name)) fail('name-taken', word, LOCAL, word.name);
    const holder = this.symbols.holder(word.name);
    if (!holder || !isImpliedByBreed(holder)) this.symbols.requireFree(word);
    return this.add({ name: word.name });
  }

  /** Goes one level deeper. Give the result to `leave`, which forgets the locals declared since. */
  enter(span: Span): number {
    if (++this.depth > MAX_CODE_DEPTH) fail('too-deep', span, MAX_CODE_DEPTH);
    return this.names.length;
  }

  leave(mark: number): void {
    this.depth--;
    while (this.names.length > mark) this.locals.delete(this.names.pop() as string);
  }

  failAsUndefined(word: Token): never {
    if (word.name === '->') fail('misplaced-arrow', word);
    const suggestion = nearestName(word.name, [...this.names, ...this.symbols.names(), ...CONSTANTS.keys()]);
    throw new CompileError('undefined-name', MESSAGES['undefined-name'](word.name), word, suggestion);
  }

  private add(local: Local): Local {
    this.locals.set(local.name, { kind: 'local', what: LOCAL, local });
    this.names.push(local.name);
    return local;
  }
}
