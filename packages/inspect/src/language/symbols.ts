// Sets of symbols. A symbol is a code point or a byte.

import type { CharClass } from "@pairsec/core/graph";
import { ASTRAL, CODE_POINTS, edgesOf, type RegexCharacter, testOf } from "@pairsec/core/regex";

/** Symbols from here up are wide. To list those of a class takes a scan, so it is put off. */
export const FIRST_WIDE = 128;
export const HIGH_HALVES = 0xd800;
export const LOW_HALVES = 0xdc00;
export const AFTER_HALVES = 0xe000;

export interface SymbolSet {
  readonly id: number;
  /** Whether it is plain, without a scan, that no member is wide. */
  readonly isNarrow: boolean;
  /** Whether it reads code units, as a regex without `u` or `v` does, and so halves a pair. */
  readonly splitsPairs: boolean;
  has(symbol: number): boolean;
  /** The wide symbols at which `has` changes its answer, ascending, and starting from "no". */
  edges(): readonly number[];
}

let count = 0;

function symbolSet(
  test: (symbol: number) => boolean,
  scan: (() => number[]) | undefined,
  splitsPairs: boolean = false,
): SymbolSet {
  const narrow: boolean[] = [];
  let edges: number[] | undefined;
  return {
    id: count++,
    isNarrow: !scan,
    splitsPairs,
    has(symbol: number): boolean {
      if (symbol >= FIRST_WIDE) return test(symbol);
      narrow[symbol] ??= test(symbol);
      return narrow[symbol];
    },
    edges: () => (edges ??= scan?.() ?? []),
  };
}

/** The symbols from `from` up to, but not including, `to`. */
export function rangeSet(from: number, to: number, splitsPairs?: boolean): SymbolSet {
  const scan = to > FIRST_WIDE ? (): number[] => [Math.max(from, FIRST_WIDE), to] : undefined;
  return symbolSet((symbol) => symbol >= from && symbol < to, scan, splitsPairs);
}

/** The symbols below `limit` that pass `test`. */
export function testedSet(test: (symbol: number) => boolean, limit: number): SymbolSet {
  const has = (symbol: number): boolean => {
    try {
      return test(symbol);
    } catch {
      // A parse would throw too, so nothing accepts this symbol here.
      return false;
    }
  };
  return symbolSet(has, (): number[] => {
    const edges: number[] = [];
    for (let symbol = FIRST_WIDE; symbol < limit; symbol++)
      if (has(symbol) !== (edges.length % 2 === 1)) edges.push(symbol);
    return edges.length % 2 ? [...edges, limit] : edges;
  });
}

/** Sets by their spelling. A long-lived process may inspect any number of grammars. */
const spelt = /* @__PURE__ */ new Map<string | number, SymbolSet>();
const MOST_SPELT = 4096;

function remembered(key: string | number, make: () => SymbolSet): SymbolSet {
  const set = spelt.get(key) ?? make();
  if (spelt.size >= MOST_SPELT) spelt.clear();
  spelt.set(key, set);
  return set;
}

export function singleSet(symbol: number): SymbolSet {
  return remembered(symbol, () => rangeSet(symbol, symbol + 1));
}

/** What one character's worth of regex matches; nothing if it may match a string. */
export function regexSet(character: RegexCharacter): SymbolSet | undefined {
  const { source, flags, code, isUnicode, holdsStrings } = character;
  if (holdsStrings) return undefined;
  if (code !== undefined && code < FIRST_WIDE && !flags.includes("i")) return singleSet(code);
  return remembered(`${flags}/${source}`, (): SymbolSet => {
    const test = testOf(character);
    const scan = (): number[] => edgesOf(character, FIRST_WIDE);
    return symbolSet((symbol) => test(String.fromCodePoint(symbol)), scan, !isUnicode);
  });
}

const classes = /* @__PURE__ */ new WeakMap<CharClass["test"], SymbolSet>();

export function classSet({ test, source }: CharClass): SymbolSet {
  const make = (): SymbolSet =>
    testedSet((symbol) => Boolean(test(String.fromCodePoint(symbol))), CODE_POINTS);
  if (source) return remembered(`class ${source}`, make);
  if (!classes.has(test)) classes.set(test, make());
  return classes.get(test) as SymbolSet;
}

/** Whether `set` has all the wide symbols from `from` up to `to`, or none; `undefined` for some. */
export function covers(set: SymbolSet, from: number, to: number): boolean | undefined {
  const edges = set.edges();
  const next = edges.findIndex((edge) => edge > from);
  if (next < 0) return false;
  return edges[next] >= to ? next % 2 === 1 : undefined;
}

/** Examples are made of the first symbols that will do, so the readable ones come first. */
const READABLE = "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ _-.,;:\n\t";

export function narrowSymbols(isText: boolean): number[] {
  const all = [...new Array(FIRST_WIDE).keys()];
  if (!isText) return all;
  const readable = Array.from(READABLE, (char) => char.charCodeAt(0));
  return [...new Set([...readable, ...all.slice(32), ...all])];
}

/** One of `symbols` for each group of them that `sets` cannot tell apart. */
export function narrowSamples(sets: readonly SymbolSet[], symbols: readonly number[]): number[] {
  const samples = new Map<string, number>();
  for (const symbol of symbols) {
    let group = "";
    for (const set of sets) if (set.has(symbol)) group += `${set.id} `;
    if (!samples.has(group)) samples.set(group, symbol);
  }
  return [...samples.values()];
}

/** The same for the wide symbols below `limit`. */
export function wideSamples(sets: readonly SymbolSet[], limit: number): number[] {
  const changes = new Map<number, number[]>([
    [FIRST_WIDE, []],
    [ASTRAL, [-1]],
  ]);
  for (const set of sets) {
    for (const edge of set.edges()) {
      if (!changes.has(edge)) changes.set(edge, []);
      changes.get(edge)?.push(set.id);
    }
  }
  const samples = new Map<string, number>();
  const members = new Set<number>();
  for (const [symbol, ids] of [...changes].sort(([a], [b]) => a - b)) {
    for (const id of ids) if (!members.delete(id)) members.add(id);
    const group = [...members].sort().join();
    if (symbol < limit && !samples.has(group)) samples.set(group, symbol);
  }
  return [...samples.values()];
}
