import { javaDoubleText } from '../values/number-text.ts';

const SIZE = 624;
const TWIST = 0x9908b0df | 0;

/** The Mersenne Twister, with the ways in which NetLogo turns its words into draws. It fills a block at a time. */
export class Generator {
  private readonly state = new Int32Array(SIZE);
  /** The outputs for `state`, of which those before `position` are used up. */
  private readonly block = new Int32Array(SIZE);
  private position = SIZE;
  private spareGaussian = 0;
  private hasSpareGaussian = false;
  /** -1 when a 64-bit draw adds its low word as a signed number, as before NetLogo 7, and otherwise 0. */
  private readonly borrowMask: number;

  constructor(seed: number, bitwiseLongDraw: boolean) {
    this.borrowMask = bitwiseLongDraw ? 0 : -1;
    this.setSeed(seed);
  }

  setSeed(seed: number): void {
    const { state } = this;
    state[0] = seed;
    for (let i = 1; i < SIZE; i++) state[i] = Math.imul(1812433253, state[i - 1] ^ (state[i - 1] >>> 30)) + i;
    this.position = SIZE;
    this.spareGaussian = 0;
    this.hasSpareGaussian = false;
  }

  clone(): Generator {
    const copy = new Generator(0, this.borrowMask === 0);
    copy.state.set(this.state);
    copy.block.set(this.block);
    copy.position = this.position;
    copy.spareGaussian = this.spareGaussian;
    copy.hasSpareGaussian = this.hasSpareGaussian;
    return copy;
  }

  /** The state as a world file holds it. */
  save(): string {
    const { position, spareGaussian, hasSpareGaussian, state } = this;
    return `0 0 ${TWIST} ${position} ${javaDoubleText(spareGaussian)} ${hasSpareGaussian} ${state.join(' ')}`;
  }

  /** Takes what `save` gave. Returns false, and changes nothing, for any other text. */
  load(text: string): boolean {
    const [version, , , position, spare, hasSpare, ...rest] = text.trim().split(/\s+/);
    const state = rest.map(Number);
    const isWhole = version === '0' && state.length === SIZE && state.every((word) => word === (word | 0));
    if (!isWhole || !/^\d+$/.test(position) || Number(position) > SIZE || !Number.isFinite(Number(spare))) return false;
    if (state.every((word, index) => (index === 0 ? word >= 0 : word === 0))) return false;
    this.state.set(state);
    this.block.set(state.map(temper));
    this.position = Number(position) | 0;
    this.spareGaussian = Number(spare);
    this.hasSpareGaussian = hasSpare.toLowerCase() === 'true';
    return true;
  }

  /** 32 random bits, signed. */
  word(): number {
    if (this.position === SIZE) this.refill();
    return this.block[this.position++];
  }

  /** A whole number below `n`: the draw behind shuffles and `one-of`. */
  index(n: number): number {
    let bits = this.word() >>> 1;
    if ((n & -n) === n) return n === 1 ? 0 : bits >>> Math.clz32(n);
    let value = (bits % n) | 0;
    while (((bits - value + n - 1) | 0) < 0) {
      bits = this.word() >>> 1;
      value = (bits % n) | 0;
    }
    return value;
  }

  /** A whole number below `n`, for `n` from 1 to 2^53: the draw behind `random`, which is 63 bits modulo `n`. */
  below(n: number): number {
    const first = this.word();
    const second = this.word();
    const high = (first + ((second >> 31) & this.borrowMask)) | 0;
    if (n > 0x8000 || high === -1) return this.reduceLong(high >>> 0, second >>> 1, n);
    const small = n >>> 0;
    return (((Math.imul((high >>> 0) % small, 0x80000000 % small) + (second >>> 1)) >>> 0) % small) | 0;
  }

  /** Uses up the words that shuffling `count` items would: `index(n)` for each `n` from `count` down to 2. */
  skipShuffle(count: number): void {
    // Only a word this near the top of its range can be rejected and drawn again.
    const safe = (0x7fffffff - count) | 0;
    const { block } = this;
    for (let n = count; n > 1; n--) {
      const from = this.position;
      const end = Math.min(SIZE, from + n - 2);
      let at = from;
      while (at < end && block[at] >>> 1 < safe) at++;
      this.position = at;
      n -= at - from;
      this.index(n);
    }
  }

  /** A number from 0 up to 1. */
  unit(): number {
    return ((this.word() >>> 6) * 134217728 + (this.word() >>> 5)) / 9007199254740992;
  }

  /** A standard normal number, by Marsaglia's polar method, which makes them in pairs. */
  gaussian(): number {
    if (this.hasSpareGaussian) {
      this.hasSpareGaussian = false;
      return this.spareGaussian;
    }
    for (;;) {
      const x = 2 * this.unit() - 1;
      const y = 2 * this.unit() - 1;
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.spareGaussian = y * scale;
      this.hasSpareGaussian = true;
      return x * scale;
    }
  }

  /** `high * 2^31 + low` modulo `n`, drawing again if that falls in the last, incomplete run of `n` numbers. */
  private reduceLong(high: number, low: number, n: number): number {
    if (n <= 2 ** 31 && high !== 0xffffffff) {
      const modulo = (value: number): number => value - Math.floor(value / n) * n;
      return modulo(modulo(modulo(high) * 2 ** 16) * 2 ** 15 + low);
    }
    const bits = (BigInt(high) << 31n) + BigInt(low);
    const value = bits % BigInt(n);
    return bits - value + BigInt(n) > 2n ** 63n ? this.below(n) : Number(value);
  }

  private refill(): void {
    const { state, block } = this;
    let word = state[0];
    for (let i = 0; i < SIZE; i++) {
      const next = state[i === SIZE - 1 ? 0 : i + 1];
      const mixed = ((word & 0x80000000) | (next & 0x7fffffff)) >>> 1;
      const twisted = state[i < 227 ? i + 397 : i - 227] ^ mixed ^ (((next << 31) >> 31) & 0x9908b0df);
      state[i] = twisted;
      block[i] = temper(twisted);
      word = next;
    }
    this.position = 0;
  }
}

function temper(state: number): number {
  let word = state ^ (state >>> 11);
  word ^= (word << 7) & 0x9d2c5680;
  word ^= (word << 15) & 0xefc60000;
  return word ^ (word >>> 18);
}
