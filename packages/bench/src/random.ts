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
  // A linear congruential generator modulo 2^32 is enough to vary an input.
  let state = seed;
  const fraction = (): number => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
  const integer = (min: number, max: number): number =>
    min + Math.floor(fraction() * (max - min + 1));
  return {
    fraction,
    integer,
    pick: (items) => items[integer(0, items.length - 1)],
    list: (min, max, make) => Array.from({ length: integer(min, max) }, (_, index) => make(index)),
  };
}
