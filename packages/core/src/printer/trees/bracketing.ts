// Finds the fewest brackets with which a tree of operators, written flat, is read as that tree.
//
// An operator may stand bare if the one before it does not take its left operand, and the one after it does
// not take its right. Those two are fixed by the tree, but brackets further out may hide either. So a term has
// four settings, and its fewest brackets in each follow from those of its operands.

import { bindsFirst, clash, type Ranked } from "../../analysis/precedence.ts";

export interface Term {
  /** Absent if it is an atom. */
  operator: Ranked | undefined;
  left: this | undefined;
  right: this | undefined;
  /** The nearest operators on its two sides, outside it. */
  readonly before: Ranked | undefined;
  readonly after: Ranked | undefined;
  /** For each setting, the brackets that it needs if it stands bare. */
  bare: readonly number[];
}

/** A setting is the sum of these: which of its neighbours a term is open to. */
const [BEFORE, AFTER] = [1, 2];
export const ALONE = 0;
const SETTINGS: readonly number[] = [0, 1, 2, 3];
export const NO_BRACKETS: readonly number[] = [0, 0, 0, 0];

export const settingOfLeft = (setting: number): number => (setting & BEFORE) | AFTER;
export const settingOfRight = (setting: number): number => (setting & AFTER) | BEFORE;

/** Works out `bare` for `term`, whose operands have theirs. */
export function weigh(term: Term): void {
  const { operator, left, right, before, after } = term;
  if (!operator) return;
  const losesLeft = left && before && bindsFirst(before, operator);
  const losesRight = right && after && (!bindsFirst(operator, after) || clash(operator, after));
  term.bare = SETTINGS.map((setting) =>
    (losesLeft && setting & BEFORE) || (losesRight && setting & AFTER)
      ? Infinity
      : fewest(left, settingOfLeft(setting)) + fewest(right, settingOfRight(setting)),
  );
}

function fewest(term: Term | undefined, setting: number): number {
  return term ? Math.min(term.bare[setting], term.bare[ALONE] + 1) : 0;
}

export function needsBrackets({ bare }: Term, setting: number): boolean {
  return bare[ALONE] + 1 < bare[setting];
}
