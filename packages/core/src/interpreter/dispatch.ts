import type { First } from "../analysis/first.ts";
import { type Run, reaches } from "../run/run.ts";
import { END, hasUnit, WIDE } from "../sets/units.ts";

/** The branches still possible after some units of input, and the forks that the next unit picks. */
interface Fork<T> {
  readonly indices: readonly number[];
  readonly branches: readonly T[];
  readonly next: Fork<T>[] | undefined;
}

/** Trying this many branches costs about as much as reading one more unit. */
const FEW = 2;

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
  const root: Fork<T> = { indices: [...branches.keys()], branches, next: [] };
  const rules = firsts.reduce((most, first) => Math.max(most, first.rules ?? 0), 0);

  const narrow = (fork: Fork<T>, offset: number, unit: number): Fork<T> => {
    const indices = fork.indices.filter((index: number): boolean => {
      const { units, empty, prefix = "" } = firsts[index];
      if (!offset) return empty || hasUnit(units, unit);
      return unit > 127 || offset >= prefix.length || prefix.charCodeAt(offset) === unit;
    });
    const longer = indices.filter((index) => (firsts[index].prefix ?? "").length > offset + 1);
    const next = unit < 128 && longer.length > FEW ? [] : undefined;
    return { indices, branches: indices.map((index) => branches[index]), next };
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
      let unit = bytes ? bytes[at] : text.charCodeAt(at);
      if (unit > WIDE) unit = WIDE;
      else if (at > pos && unit > 64 && unit < 91) unit += 32;
      fork = fork.next[unit] ??= narrow(fork, at - pos, unit);
    }
    return fork.branches;
  };
}
