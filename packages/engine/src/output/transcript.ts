/** Text that grows at its end and forgets its beginning past a limit. To follow it, remember `epoch` and `end`. */
export class Transcript {
  /** Changes when the text is cleared. */
  epoch = 0;
  /** How many characters have been added in this epoch, forgotten ones included. */
  end = 0;
  /** The last characters before `end`: at least `limit` of them, if there have been so many. */
  text = '';

  constructor(private readonly limit: number) {}

  append(text: string): void {
    this.end += text.length;
    this.text += text;
    if (this.text.length > 2 * this.limit) this.text = this.text.slice(-this.limit);
  }

  clear(): void {
    this.epoch++;
    this.end = 0;
    this.text = '';
  }

  /** What has been added after an earlier `end` of this epoch, as far as it is remembered. */
  since(end: number): string {
    return this.text.slice(Math.max(0, this.text.length - (this.end - end)));
  }
}
