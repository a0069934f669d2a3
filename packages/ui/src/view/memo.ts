/** Remembers the values that something was last drawn from. */
export class Memo {
  private values: readonly unknown[] = [];

  changed(...values: unknown[]): boolean {
    const same = values.length === this.values.length && values.every((value, at) => value === this.values[at]);
    this.values = values;
    return !same;
  }
}
