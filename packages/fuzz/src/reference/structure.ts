// The constructs that put parts together.

import { digest, type Spec } from "../grammars/spec.ts";
import { type Attempt, andThen, type Evaluator, type Of } from "./attempt.ts";
import { later } from "./faults.ts";

export function sequence(
  on: Evaluator,
  parts: readonly Spec[],
  pos: number,
  shape: (values: unknown[]) => unknown,
): Attempt {
  const values: unknown[] = [];
  let end = pos;
  for (const part of parts) {
    const match = on.match(part, end);
    if (typeof match === "string") return match;
    values.push(match.value);
    end = match.end;
  }
  return { end, value: shape(values) };
}

export function choice(on: Evaluator, branches: readonly Spec[], pos: number): Attempt {
  const outer = on.refusal;
  for (const branch of branches) {
    const before = on.refusal;
    const match = on.match(branch, pos);
    if (typeof match === "string" && before !== outer) on.refusal = later(before, on.refusal);
    if (match !== "fail") return match;
  }
  return "fail";
}

export function loop(on: Evaluator, spec: Of<"many" | "sepBy">, pos: number): Attempt {
  const trailing = spec.kind === "sepBy" ? spec.trailing : undefined;
  const separator = trailing === "require" ? undefined : spec.of[1];
  const item: Spec =
    trailing === "require"
      ? { kind: "between", of: [{ kind: "seq", of: [] }, ...spec.of] }
      : spec.of[0];
  const values: unknown[] = [];
  let end = pos;
  for (;;) {
    const isFull = values.length === spec.max;
    const isSeparated = separator && values.length > 0;
    if (isFull && !(isSeparated && trailing === "allow")) break;
    const gap = isSeparated ? on.match(separator, end) : { end, value: undefined };
    const match = andThen(gap, (after) => (isFull ? "fail" : on.match(item, after.end)));
    if (match === "fatal") return match;
    if (match === "fail") {
      if (trailing === "allow" && typeof gap === "object") end = gap.end;
      break;
    }
    if (match.end === end && spec.max === Infinity && (isSeparated || !separator))
      return on.emptyRound(end);
    values.push(match.value);
    end = match.end;
  }
  return values.length < spec.min ? "fail" : { end, value: values };
}

export function dependent(
  on: Evaluator,
  { kind, of }: Of<string> & { of: readonly Spec[] },
  pos: number,
): Attempt {
  return andThen(on.match(of[0], pos), (first) => {
    on.continuations++;
    const second = on.match(of[1 + (digest(first.value) % (of.length - 1))], first.end);
    on.continuations--;
    return andThen(second, ({ value, end }) => ({
      end,
      value:
        kind === "chain"
          ? value
          : kind === "pair"
            ? [first.value, value]
            : { head: { tag: first.value }, body: value },
    }));
  });
}
