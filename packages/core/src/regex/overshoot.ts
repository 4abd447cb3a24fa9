// How far outside its match a regex can look, where its syntax alone tells. All lengths are in code units.
import type { AST } from "@eslint-community/regexpp";
import { characterOf } from "./characters.ts";
import { syntaxOf } from "./syntax.ts";

export interface Overshoot {
  /** Past the end of a match, or past the start of a failure. */
  readonly ahead: number;
  /** Before its start. */
  readonly behind: number;
}

/** The bounds for a part of a regex. */
interface Bounds {
  /** How far from its start any path through it looks. */
  readonly total: number;
  /** As `ahead`, up to its first match: that is its last too, if what follows it cannot fail. */
  readonly first: number;
  readonly behind: number;
  readonly mayFail: boolean;
  readonly mayBeEmpty: boolean;
}

const NOTHING: Bounds = { total: 0, first: 0, behind: 0, mayFail: false, mayBeEmpty: true };
const CHARACTER: Bounds = { total: 2, first: 2, behind: 0, mayFail: true, mayBeEmpty: false };

/** Either may be `Infinity`. */
export function overshootOf(regex: RegExp): Overshoot {
  const syntax = syntaxOf(regex);
  if (!syntax) return { ahead: Infinity, behind: Infinity };
  const { first, behind } = choiceOf(syntax.alternatives, regex.flags);
  return { ahead: first, behind };
}

function choiceOf(alternatives: readonly AST.Alternative[], flags: string): Bounds {
  const ways = alternatives.map(({ elements }) =>
    elements.reduceRight((rest, element) => inTurn(boundsOf(element, flags), rest), NOTHING),
  );
  return ways.reduce((a, b) => ({
    total: Math.max(a.total, b.total),
    first: Math.max(a.first, b.first),
    behind: Math.max(a.behind, b.behind),
    mayFail: a.mayFail && b.mayFail,
    mayBeEmpty: a.mayBeEmpty || b.mayBeEmpty,
  }));
}

function inTurn(part: Bounds, rest: Bounds): Bounds {
  return {
    total: part.total + rest.total,
    first: rest.mayFail ? part.total + rest.first : Math.max(part.first, rest.first),
    behind: part.behind + rest.behind,
    mayFail: part.mayFail || rest.mayFail,
    mayBeEmpty: part.mayBeEmpty && rest.mayBeEmpty,
  };
}

function boundsOf(element: AST.Element, flags: string): Bounds {
  const assertion = (total: number, behind: number): Bounds => ({
    total,
    first: total,
    behind,
    mayFail: true,
    mayBeEmpty: true,
  });
  switch (element.type) {
    case "Group":
    case "CapturingGroup":
      return choiceOf(element.alternatives, flags);
    case "Backreference":
      return assertion(Infinity, 0);
    case "Assertion": {
      if (element.kind !== "lookahead" && element.kind !== "lookbehind") return assertion(2, 2);
      const { total, behind } = choiceOf(element.alternatives, flags);
      return assertion(total, element.kind === "lookbehind" ? behind + total : behind);
    }
    case "Quantifier":
      return loopOf(boundsOf(element.element, flags), element);
    default:
      return characterOf(element, flags).holdsStrings ? assertion(Infinity, 0) : CHARACTER;
  }
}

function loopOf(round: Bounds, { min, max }: AST.Quantifier): Bounds {
  const times = (count: number): number => count && round.total && count * round.total;
  return {
    total: times(max),
    // The engine backs into a round that matched nothing, or after which a round that is owed fails.
    first: min > 1 || round.mayBeEmpty ? times(min + 1) : round.first,
    behind: round.behind,
    mayFail: min > 0 && round.mayFail,
    mayBeEmpty: min === 0 || round.mayBeEmpty,
  };
}
