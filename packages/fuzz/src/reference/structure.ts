// The constructs that put parts together.

import { digest, type Spec, structKey } from "../grammars/spec.ts";
import {
  type Attempt,
  andThen,
  type Evaluator,
  lastTokenEnd,
  type Of,
  openerOf,
  quietly,
} from "./attempt.ts";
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
  return firstOf(
    on,
    branches.map((branch) => () => on.match(branch, pos)),
    (before) => before !== outer,
  );
}

/** The first attempt that matches, and reads past each opener that an earlier one holds. */
export function firstOf(
  on: Evaluator,
  attempts: readonly (() => Attempt)[],
  keepsRefusal: (before: Evaluator["refusal"]) => boolean,
): Attempt {
  const count = on.events.length;
  let opened = -1;
  for (const attempt of attempts) {
    const before = on.refusal;
    const match = attempt();
    if (typeof match === "object" && match.end >= opened) return match;
    if (keepsRefusal(before)) on.refusal = later(before, on.refusal);
    if (match === "fatal") return match;
    opened = Math.max(opened, openerOf(match));
    on.events.length = count;
  }
  return opened < 0 ? "fail" : `opened ${opened}`;
}

export function loop(on: Evaluator, spec: Of<"many" | "sepBy">, pos: number): Attempt {
  const trailing = spec.kind === "sepBy" ? spec.trailing : undefined;
  const separator = trailing === "require" ? undefined : spec.of[1];
  const item: Spec =
    trailing === "require"
      ? { kind: "between", of: [{ kind: "seq", of: [] }, ...spec.of] }
      : spec.of[0];
  const hasLines = on.setting.mode?.lines && spec.max === Infinity;
  const isOneLineEnd = hasLines && spec.min === 1 && !separator && item.kind === "lineEnd";
  const endsAtEnd = hasLines && !isOneLineEnd && (!separator || showsLineEnd(separator));
  const max = isOneLineEnd ? 1 : spec.max;
  const values: unknown[] = [];
  let end = pos;
  for (;;) {
    const isFull = values.length === max;
    const isSeparated = separator && values.length > 0;
    if (isFull && !(isSeparated && trailing === "allow")) break;
    const count = on.events.length;
    const gap = isSeparated ? round(on, separator, end, endsAtEnd) : { end, value: undefined };
    const match = andThen(gap, (after) =>
      isFull ? "fail" : round(on, item, after.end, endsAtEnd && !separator),
    );
    if (typeof match === "string") {
      if (match !== "fail") return match;
      if (trailing === "allow" && typeof gap === "object") end = gap.end;
      else on.events.length = count;
      break;
    }
    if (match.end === end && max === Infinity && (isSeparated || !separator))
      return on.emptyRound(end);
    values.push(match.value);
    end = match.end;
  }
  return values.length < spec.min ? "fail" : { end, value: values };
}

/** What a continuation returns cannot be seen, and a block's own line ends are not looked for. */
function showsLineEnd(spec: Spec): boolean {
  if (
    spec.kind === "leaf" ||
    spec.kind === "block" ||
    spec.kind === "cycle" ||
    spec.kind === "language"
  )
    return false;
  const isOpaque = ["pair", "chain", "headed", "recover"].includes(spec.kind);
  return spec.kind === "lineEnd" || (isOpaque ? spec.of.slice(0, 1) : spec.of).some(showsLineEnd);
}

/** In a language with lines, an empty item at the end of the input may end its loop. */
function round(on: Evaluator, item: Spec, pos: number, endsAtEnd: boolean | undefined): Attempt {
  return andThen(on.match(item, pos), (match) => (endsAtEnd && pos === on.end ? "fail" : match));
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

export function loopUntil(
  on: Evaluator,
  { of: [item, until], min, max }: Of<"manyUntil">,
  pos: number,
): Attempt {
  const values: unknown[] = [];
  let end = pos;
  while (values.length < max && typeof quietly(on, () => on.match(until, end)) === "string") {
    const match = round(on, item, end, on.setting.mode?.lines && max === Infinity);
    if (typeof match === "string") return match;
    if (match.end === end && max === Infinity) return on.emptyRound(end);
    values.push(match.value);
    end = match.end;
  }
  return values.length < min ? "fail" : { end, value: values };
}

/** Where `until` first matches. It looks at whole characters of text. */
export function search(on: Evaluator, until: Spec, pos: number): number | undefined {
  for (let at = pos; at <= on.end; at += (on.input.codePointAt(at) ?? 0) > 0xffff ? 2 : 1)
    if (typeof quietly(on, () => on.match(until, at)) === "object") return at;
  return undefined;
}

export function anyOrder(on: Evaluator, { of, isSeparated }: Of<"anyOrder">, pos: number): Attempt {
  const parts = isSeparated ? of.slice(0, -1) : of;
  const given = new Map<number, unknown>();
  let end = pos;
  for (;;) {
    const count = on.events.length;
    const gap = isSeparated && given.size ? on.match(of[of.length - 1], end) : { end, value: 0 };
    const match = andThen(gap, ({ end: start }) => {
      const owed = [...parts.keys()].filter((index) => !given.has(index));
      const read = (index: number) => (): Attempt =>
        andThen(on.match(parts[index], start), (own) =>
          own.end > start ? { ...own, value: [index, own.value] } : "fail",
        );
      const found = firstOf(on, owed.map(read), () => false);
      if (found !== "fail") return found;
      const again = [...given.keys()].sort().map((index) => () => quietly(on, read(index)));
      return again.some((attempt) => typeof attempt() === "object")
        ? { end: -1, value: [] }
        : found;
    });
    if (match === "fail") on.events.length = count;
    if (match === "fail") break;
    if (typeof match === "string") return match;
    if (match.end < 0) return "fail";
    given.set(...(match.value as [number, unknown]));
    end = match.end;
  }
  const entries: [string, unknown][] = [];
  for (const [index, part] of parts.entries()) {
    if (!given.has(index)) {
      const absent =
        part.kind === "optional" ? { end, value: null } : quietly(on, () => on.match(part, end));
      if (typeof absent === "string" || absent.end > end) return "fail";
      given.set(index, absent.value);
    }
    if (index !== 1) entries.push([structKey(index), given.get(index)]);
  }
  return { end, value: Object.fromEntries(entries) };
}

export function brackets(
  on: Evaluator,
  read: readonly ((pos: number) => Attempt)[],
  pos: number,
): Attempt {
  const count = on.events.length;
  return andThen(read[0](pos), (opener) => {
    const opened = lastTokenEnd(on, count, pos, opener.end);
    const match = andThen(read[1](opener.end), ({ value, end }) =>
      andThen(read[2](end), (closer) => ({ ...closer, value })),
    );
    return match === "fail" ? `opened ${opened}` : match;
  });
}
