// The constructs that change what a failure inside them reports.

import type { Match, Spec } from "../grammars/spec.ts";
import { type Attempt, andThen, type Evaluator, type Of } from "./attempt.ts";
import { later, type Refusal } from "./faults.ts";
import { skipping } from "./languages.ts";
import { asNodes, climb, flatten, type Piece } from "./operators.ts";

export function look(
  on: Evaluator,
  { kind, of }: Of<string> & { of: readonly Spec[] },
  pos: number,
): Attempt {
  const [count, refusal] = [on.misses.length, on.refusal];
  const { length } = on.events;
  const match = on.match(of[0], pos);
  on.events.length = length;
  if (kind === "peek" && typeof match === "string") {
    on.refusal = later(refusal, on.refusal);
    return "fail";
  }
  on.misses.length = count;
  on.refusal = refusal;
  if (typeof match === "string") return { end: pos, value: undefined };
  return kind === "peek" ? { end: pos, value: match.value } : on.miss(pos, "not");
}

export function judge(
  on: Evaluator,
  spec: Spec,
  pos: number,
  decide: (match: Match) => Match | Partial<Refusal>,
): Attempt {
  const [count, refusal] = [on.misses.length, on.refusal];
  return andThen(on.match(spec, pos), (match) => {
    const decision = decide(match);
    if ("end" in decision) return decision;
    if (decision.points !== undefined || !on.misses.slice(count).some(({ at }) => at > match.end))
      on.misses.length = count;
    on.refusal = later(refusal, on.refusal);
    return on.refuse(pos, match.end, decision);
  });
}

export function operators(on: Evaluator, spec: Of<"operators">, pos: number): Attempt {
  return judge(on, flatten(spec), pos, ({ value, end }) => {
    const shaped = climb(spec.fixities, (value as Piece[]).flat(Infinity));
    return "tree" in shaped
      ? {
          end,
          value: spec.hasKinds ? asNodes(shaped.tree, spec.hasKinds === "all").value : shaped.tree,
        }
      : { points: shaped.chained.start };
  });
}

export function label(on: Evaluator, spec: Spec, name: string, pos: number): Attempt {
  const count = on.misses.length;
  const match = on.match(spec, pos);
  const own = on.misses.splice(count);
  on.misses.push(...own.filter(({ at }) => at > pos));
  if (own.some(({ at }) => at === pos)) on.miss(pos, name);
  return match;
}

export function skip(on: Evaluator, spec: Spec, pos: number): Attempt {
  const [count, events] = [on.misses.length, on.events.length];
  const match = on.within({ mode: undefined }, () => on.match(spec, pos));
  if (typeof match === "object")
    on.misses.push(...on.misses.splice(count).filter(({ at }) => at > match.end));
  // What it read is no token; but it may have come to the start of a line.
  const [last] = on.events.splice(events).reverse();
  if (last?.indent !== undefined) on.events.push(last);
  return skipping(on, match);
}
