export interface Random {
  /** From 0 up to, but not including, 1. */
  fraction(): number;
  /** From `min` to `max`, both included. */
  integer(min: number, max: number): number;
  pick<T>(items: readonly T[]): T;
  /** Between `min` and `max` results of `make`. */
  list<T>(min: number, max: number, make: (index: number) => T): T[];
}

/** Gives the same numbers for the same seed, on every machine. */
export function seeded(seed: number): Random {
  // A counter through a multiplying hash, so that neighbouring seeds have nothing in common.
  const mix = (value: number): number => Math.imul(value ^ (value >>> 16), 0x45d9f3b);
  const stream = mix(mix(seed + 1));
  let count = 0;
  const fraction = (): number => (mix(mix(mix(++count) ^ stream)) >>> 0) / 2 ** 32;
  const integer = (min: number, max: number): number =>
    min + Math.floor(fraction() * (max - min + 1));
  return {
    fraction,
    integer,
    pick: (items) => items[integer(0, items.length - 1)],
    list: (min, max, make) => Array.from({ length: integer(min, max) }, (_, index) => make(index)),
  };
}
