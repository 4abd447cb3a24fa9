/** Numbers that follow from a seed alone: a counter, put through an integer hash. */
export class Random {
  private counter: number;

  constructor(seed: number) {
    this.counter = scrambled(scrambled(seed) + Math.floor(seed / 2 ** 32));
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    this.counter = (this.counter + 0x9e3779b9) | 0;
    return scrambled(this.counter) / 2 ** 32;
  }

  /** A whole number from 0 up to, but not including, `count`. */
  below(count: number): number {
    return Math.floor(this.fraction() * count);
  }

  chance(odds: number): boolean {
    return this.fraction() < odds;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** A whole number from 0 to `most`, with each count of binary digits about as likely as another. */
  anyScale(most: number): number {
    let scales = 1;
    for (let top = 1; top <= most; top *= 2) scales++;
    const top = 2 ** this.below(scales);
    return Math.min(Math.floor((top * (1 + this.fraction())) / 2), Math.floor(most));
  }

  /** An index, with odds in proportion to its weight; or -1 if none has any. */
  weighted(weights: readonly number[]): number {
    let left = this.fraction() * sum(weights);
    let last = -1;
    for (let index = 0; index < weights.length && left >= 0; index++) {
      if (weights[index] > 0) last = index;
      left -= weights[index];
    }
    return last;
  }

  shuffled<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.map(() => left.splice(this.below(left.length), 1)[0]);
  }
}

function scrambled(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** Not by spreading, as a choice may have more branches than a call may have arguments. */
export function lowest(numbers: readonly number[]): number {
  return numbers.reduce((low, number) => Math.min(low, number), Infinity);
}
