import type { First } from "../analysis/first.ts";
import { type Run, reaches } from "../run/run.ts";
import { foldedCode, isHalf } from "../sets/folding.ts";
import { END, hasUnit, WIDE } from "../sets/units.ts";

/** The branches still possible after some input, and the forks that the next character picks. */
interface Fork<T> {
  readonly indices: readonly number[];
  readonly branches: readonly T[];
  /** By unit. It is absent where too few branches are left to be worth another look. */
  readonly next: Fork<T>[] | undefined;
  /** By code point, for those outside ASCII that some literal has next, and under `OTHER` for the rest. */
  wide: Map<number, Fork<T> | undefined> | undefined;
}

/** Trying this many branches costs about as much as reading one more unit. */
const FEW = 2;
const OTHER = -1;

/**
 * Makes the function that gives, in order, the branches of a choice that could match at a position.
 * It walks a trie, grown on demand, over first sets and then over leading literals, so its cost
 * does not grow with the number of branches. At the end of the input it rules nothing more out, as a
 * layer may need to see the branches meet that; unless it is told that none `isWatched`.
 */
export function dispatcher<T>(
  branches: readonly T[],
  firsts: readonly First[],
  isWatched: boolean = true,
): (run: Run, pos: number) => readonly T[] {
  const root: Fork<T> = { indices: [], branches, next: [], wide: undefined };
  const rules = firsts.reduce((most, first) => Math.max(most, first.rules ?? 0), 0);
  const codeAt = (index: number, offset: number): number | undefined =>
    firsts[index].prefix?.codePointAt(offset);

  /** The fork of those `indices` that are left when `offset` units have been read. */
  const forkOf = (indices: readonly number[], offset: number): Fork<T> => {
    const longer = indices.filter((index) => codeAt(index, offset) !== undefined);
    const next = longer.length > FEW ? [] : undefined;
    return { indices, branches: indices.map((index) => branches[index]), next, wide: undefined };
  };
  const beginningWith = (unit: number): number[] =>
    [...branches.keys()].filter(
      (index) => firsts[index].empty || hasUnit(firsts[index].units, unit),
    );
  const goingOn = ({ indices }: Fork<T>, offset: number, code: number): Fork<T> =>
    forkOf(
      indices.filter((index) => (codeAt(index, offset) ?? code) === code),
      offset + (code > 0xffff ? 2 : 1),
    );

  const narrow = (fork: Fork<T>, offset: number, unit: number): Fork<T> =>
    offset
      ? goingOn(fork, offset, foldedCode(unit))
      : forkOf(beginningWith(unit), unit < 128 ? 1 : 0);

  /** The map holds only what the literals spell, so no input makes it grow beyond them. */
  const wideFork = (fork: Fork<T>, offset: number, code: number): Fork<T> => {
    fork.wide ??= new Map(fork.indices.map((index) => [codeAt(index, offset) ?? OTHER, undefined]));
    const { wide } = fork;
    const spelt = foldedCode(code);
    const key = wide.has(spelt) ? spelt : OTHER;
    const found = wide.get(key) ?? goingOn(fork, offset, key);
    wide.set(key, found);
    if (key !== OTHER) wide.set(code, found);
    return found;
  };

  /** Goes on from `first` at `from`. It is apart from the loop for ASCII, which an engine then inlines. */
  const walkWide = (first: Fork<T>, run: Run, pos: number, from: number): readonly T[] => {
    const { text, bytes, end } = run;
    let fork = first;
    // A first unit is told apart by first sets, and is then read again as a literal's.
    if (fork === root) {
      const unit = Math.min(bytes ? bytes[pos] : text.charCodeAt(pos), WIDE);
      fork = (root.next as Fork<T>[])[unit] ??= narrow(root, 0, unit);
    }
    for (let at = from; fork.next && at < end; ) {
      const code = bytes ? bytes[at] : (text.codePointAt(at) as number);
      if (isHalf(code)) break;
      if (code < 128) fork = fork.next[code] ??= narrow(fork, at - pos, code);
      else fork = fork.wide?.get(code) ?? wideFork(fork, at - pos, code);
      at += code > 0xffff ? 2 : 1;
    }
    return fork.branches;
  };

  let atEnd = isWatched ? branches : undefined;

  return (run: Run, pos: number): readonly T[] => {
    const { text, bytes, end } = run;
    const deepest = run.depth + rules;
    if (run.tokens || (deepest > run.mark && !reaches(run, deepest))) return branches;
    if (pos >= end) {
      atEnd ??= narrow(root, 0, END).branches;
      return atEnd;
    }
    let fork = root;
    for (let at = pos; fork.next && at < end; at++) {
      const unit = bytes ? bytes[at] : text.charCodeAt(at);
      if (unit > 127) return walkWide(fork, run, pos, at);
      fork = fork.next[unit] ??= narrow(fork, at - pos, unit);
    }
    return fork.branches;
  };
}
