// Left recursion, as the manual words it: a base, then for as long as one fits, the first extension.
import { SUCCEED } from "../grammars/media.ts";
import type { Branch, Match } from "../grammars/spec.ts";
import { type Attempt, andThen, type Evaluator, type Event, type Of } from "./attempt.ts";
import { firstOf } from "./structure.ts";

export function cycle(on: Evaluator, spec: Of<"cycle">, pos: number): Attempt {
  const order = descent(spec.branches, 0, new Set());
  const bases = order.filter((index) => spec.branches[index].head === undefined);
  /** The rules that had a base which led nowhere. */
  const spent = new Set<number>();
  const attempts = bases.map((index) => (): Attempt => {
    const { owner } = spec.branches[index];
    const count = on.events.length;
    return andThen(spent.has(owner) ? "fail" : on.match(spec.of[index], pos), (base) => {
      const match = grown(on, spec, order, { count, pos }, owner, base);
      if (match === "fail") spent.add(owner);
      return match;
    });
  });
  return on.inRule("c0", spec, pos, () => firstOf(on, attempts, () => true));
}

/** The branches in the order in which a descent from `rule` meets them. */
function descent(branches: readonly Branch[], rule: number, met: Set<number>): number[] {
  met.add(rule);
  return [...branches.entries()].flatMap(([index, { owner, head }]) => {
    if (owner !== rule) return [];
    return [index, ...(head === undefined || met.has(head) ? [] : descent(branches, head, met))];
  });
}

function grown(
  on: Evaluator,
  { branches, of }: Of<"cycle">,
  order: readonly number[],
  { count, pos }: { count: number; pos: number },
  rule: number,
  base: Match,
): Attempt {
  const recursive = order.filter((index) => branches[index].head !== undefined);
  const inTurn = [true, false].flatMap((units) =>
    recursive.filter((index) => (branches[index].isUnit || of[index] === SUCCEED) === units),
  );
  /** The value of what has been read, for each rule that it is a match of. */
  let values = new Map([[rule, base.value]]);
  let { end } = base;
  let best: (Match & { events: Event[] }) | undefined;
  for (;;) {
    if (values.has(0) && best?.end !== end)
      best = { end, value: values.get(0), events: on.events.slice(count) };
    const extend = (index: number) => (): Attempt => {
      const { owner, head = 0, isUnit, isNode } = branches[index];
      if (!values.has(head)) return "fail";
      const left = values.get(head);
      return andThen(isUnit ? { end, value: left } : on.match(of[index], end), (rest) => {
        if (rest.end === end && values.has(owner)) return "fail";
        const pair = isNode
          ? { kind: "N", left, right: rest.value, ...on.extentOf(count, pos) }
          : [left, rest.value];
        return { end: rest.end, value: [owner, isUnit ? left : pair] };
      });
    };
    const next = firstOf(on, inTurn.map(extend), () => true);
    if (next === "fail" && best) {
      on.events.splice(count, Infinity, ...best.events);
      return { end: best.end, value: best.value };
    }
    if (typeof next === "string") return next;
    if (next.end > end) values = new Map();
    values.set(...(next.value as [number, unknown]));
    end = next.end;
  }
}
