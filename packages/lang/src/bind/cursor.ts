import { fail } from '../errors/compile-error.ts';
import type { Token } from '../syntax/lexer.ts';
import type { Body, Item } from '../syntax/tree.ts';

/** A place in a body or group. Past the last item it rests on the closing token. */
export class Cursor {
  private readonly body: Body;
  private index: number;

  constructor(body: Body, index = 0) {
    this.body = body;
    this.index = index;
  }

  get atEnd(): boolean {
    return this.index >= this.body.items.length;
  }

  peek(): Item {
    return this.atEnd ? this.body.close : this.body.items[this.index];
  }

  take(): Item {
    const item = this.peek();
    this.index++;
    return item;
  }

  takeClosingParenthesis(open: Token): Item {
    const item = this.take();
    if (item.kind === ')') return item;
    return item.kind === 'eof' || item.kind === 'keyword'
      ? fail('unclosed-parenthesis', open)
      : fail('expected-parenthesis', item);
  }
}
