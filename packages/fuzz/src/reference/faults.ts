export interface Miss {
  readonly at: number;
  readonly name: string;
  readonly context: readonly string[];
}

export interface Refusal {
  readonly from: number;
  readonly at: number;
  /** Absent where the wording is not the reference's business. */
  readonly message?: string;
  /** Where it points, if not at `from`. */
  readonly points?: number;
  readonly expected?: readonly string[];
  readonly context: readonly string[];
}

/** What a reference run says of a failure, in positions. */
export interface Verdict {
  readonly kind: "syntax" | "limit";
  readonly at: number;
  readonly context: readonly string[];
  readonly expected?: readonly string[];
  readonly message?: string;
}

/** Of two rejections, the one that ends later; on a tie, the first. */
export function later(a: Refusal | undefined, b: Refusal | undefined): Refusal | undefined {
  if (!a || !b) return a ?? b;
  return b.at > a.at ? b : a;
}

/** Picks the error from every expectation that failed, and the rejection that still stands. */
export function verdictOf(misses: readonly Miss[], refusal: Refusal | undefined): Verdict {
  const at = misses.reduce((most, miss) => Math.max(most, miss.at), -Infinity);
  if (refusal && refusal.at >= at) {
    const { points, from, context, message, expected = [] } = refusal;
    return { kind: "syntax", at: points ?? from, context, message, expected };
  }
  // Some constructs, whose errors are not modelled, fail without a miss.
  if (!misses.length) return { kind: "syntax", at: 0, context: [] };
  const furthest = misses.filter((miss) => miss.at === at);
  const context = [...furthest[0].context];
  while (!furthest.every((miss) => context.every((name, index) => miss.context[index] === name)))
    context.pop();
  return {
    kind: "syntax",
    at,
    context,
    expected: [...new Set(furthest.map((miss) => miss.name))].sort(),
  };
}
