// A run of operators whose signs may be any parsers. It reads again whatever it needs.

import type { Match } from "../grammars/spec.ts";
import {
  type Attempt,
  type Evaluator,
  type Event,
  lastTokenEnd,
  type Of,
  openerOf,
} from "./attempt.ts";
import { later } from "./faults.ts";

export function signs(on: Evaluator, spec: Of<"signs">, start: number): Attempt {
  const rounds: unknown[] = [];
  for (let pos = start; ; ) {
    const round = longestSign(on, spec, pos);
    if (round === "fail") return rounds.length < spec.min ? round : { end: pos, value: rounds };
    if (typeof round === "string") return round;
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
  const keepingRefusal = (
    attempt: () => Attempt,
    isTaken?: (match: Attempt) => boolean,
  ): Attempt => {
    const before = on.refusal;
    const match = attempt();
    if (!isTaken?.(match)) on.refusal = later(before, on.refusal);
    return match;
  };
  const count = on.events.length;
  const tryAll = (at: number): Try[] =>
    signs.map((sign): Try => {
      const { length } = on.events;
      const match = keepingRefusal(() => on.match(sign, at));
      const end = typeof match === "string" ? -1 : match.end;
      const reach = end > at ? Math.max(lastTokenEnd(on, length, at, end), at + 1) : end;
      return { match, end, reach, events: on.events.splice(length) };
    });
  const take = ({ end, events }: Try): void => {
    on.events.splice(count, Infinity, ...events);
    on.matchedUpTo(end);
  };

  const tries = tryAll(pos);
  let opened = Math.max(...tries.map(({ match }) => openerOf(match)));
  for (let reach = Math.max(pos, ...tries.map((one) => one.reach)); reach >= pos; reach--) {
    if (reach === pos && tries.some(({ match }) => match === "fatal")) return "fatal";
    const [infix, postfix] = [true, false].map((wanted) =>
      tries.find((one, index) => one.reach === reach && isInfix[index] === wanted),
    );
    const isTie = infix && postfix?.end === infix.end && reach > pos;
    if (isTie) take(postfix);
    if (infix && !(isTie && tryAll(infix.end).some(({ end }) => end > infix.end))) {
      const right = keepingRefusal(
        () => {
          take(infix);
          return on.match(operand, infix.end);
        },
        (match) => match === "fatal" || (typeof match === "object" && match.end >= opened),
      );
      if (right === "fatal") return right;
      if (typeof right === "object" && right.end >= opened)
        return { ...right, value: [(infix.match as Match).value, right.value] };
      opened = Math.max(opened, openerOf(right));
    }
    if (!postfix || postfix.end < opened) continue;
    take(postfix);
    return postfix.match;
  }
  on.events.length = count;
  return opened < 0 ? "fail" : `opened ${opened}`;
}

/** A sign at one place. Its `reach` is its end, less what a language skipped after it. */
interface Try {
  readonly match: Attempt;
  readonly end: number;
  readonly reach: number;
  readonly events: readonly Event[];
}
