import { type Dialect, predatesPrimitive } from '../dialect.ts';
import { fail } from '../errors/compile-error.ts';
import type { Version } from '../model/model.ts';
import { Precedence } from '../primitives/signature.ts';
import type { Token } from '../syntax/lexer.ts';
import { BUILT_INS, type Meaning, type PrimitiveMeaning } from './meanings.ts';

/** The words of one model: what it declares, over what is built in. */
export class Symbols {
  readonly dialect: Dialect;
  private readonly version: Version;
  private readonly declared = new Map<string, Meaning>();

  constructor(version: Version, dialect: Dialect) {
    this.version = version;
    this.dialect = dialect;
    if (!dialect.looseIfelseValue) {
      const meaning = BUILT_INS.get('ifelse-value') as PrimitiveMeaning;
      this.add('ifelse-value', { ...meaning, signature: { ...meaning.signature, precedence: Precedence.Prefix } });
    }
  }

  lookUp(name: string): Meaning | undefined {
    return this.declared.get(name) ?? BUILT_INS.get(name);
  }

  /** What keeps the model from giving `name` a meaning. A primitive that is younger than the file does not. */
  holder(name: string): Meaning | undefined {
    return this.declared.get(name) ?? (predatesPrimitive(this.version, name) ? undefined : BUILT_INS.get(name));
  }

  requireFree(word: Token): void {
    if (word.name === '->') fail('misplaced-arrow', word);
    const holder = this.holder(word.name);
    if (holder) fail('name-taken', word, holder.what, word.name);
  }

  declare(word: Token, meaning: Meaning): void {
    this.requireFree(word);
    this.add(word.name, meaning);
  }

  add(name: string, meaning: Meaning): void {
    this.declared.set(name, meaning);
  }

  names(): string[] {
    return [...this.declared.keys(), ...BUILT_INS.keys()];
  }
}
