// A run of operators whose signs may be any parsers. It reads again whatever it needs.

import type { Match } from "../grammars/spec.ts";
import { type Attempt, andThen, type Evaluator, type Of } from "./attempt.ts";
import { later } from "./faults.ts";

export function signs(on: Evaluator, spec: Of<"signs">, start: number): Attempt {
  const rounds: unknown[] = [];
  for (let pos = start; ; ) {
    const round = longestSign(on, spec, pos);
    if (round === "fatal") return round;
    if (round === "fail") return rounds.length < spec.min ? round : { end: pos, value: rounds };
    if (round.end === pos) return on.emptyRound(pos);
    rounds.push(round.value);
    pos = round.end;
  }
}

/** Tries each end that a sign has, from the furthest, until an operator can be used. */
function longestSign(
  on: Evaluator,
  { of: [operand, ...signs], isInfix }: Of<"signs">,
  pos: number,
): Attempt {
  const keepingRefusal = (attempt: () => Attempt, isTaken: boolean): Attempt => {
    const before = on.refusal;
    const match = attempt();
    if (!isTaken || match === "fail") on.refusal = later(before, on.refusal);
    return match;
  };
  const tryAll = (at: number): Attempt[] =>
    signs.map((sign) => keepingRefusal(() => on.match(sign, at), false));
  const endOf = (match: Attempt): number => (typeof match === "string" ? -1 : match.end);

  const tries = tryAll(pos);
  for (let end = Math.max(pos, ...tries.map(endOf)); end >= pos; end--) {
    if (end === pos && tries.includes("fatal")) return "fatal";
    const [infix, postfix] = [true, false].map(
      (wanted) =>
        tries.find((match, index) => endOf(match) === end && isInfix[index] === wanted) as
          | Match
          | undefined,
    );
    const isTie = infix && postfix && end > pos;
    if (isTie) on.matchedUpTo(end);
    if (infix && !(isTie && tryAll(end).some((match) => endOf(match) > end))) {
      const right = keepingRefusal(() => {
        on.matchedUpTo(end);
        return on.match(operand, end);
      }, true);
      if (right !== "fail")
        return andThen(right, (match) => ({ ...match, value: [infix.value, match.value] }));
    }
    if (!postfix) continue;
    on.matchedUpTo(end);
    return postfix;
  }
  return "fail";
}
