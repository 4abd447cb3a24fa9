import { nameOf } from "../graph/names.ts";
import type { Miss } from "../run/log.ts";
import { OPTIONAL } from "../run/misses.ts";
import { LISTED } from "../text/phrases.ts";

export function sorted(texts: readonly string[]): string[] {
  return [...new Set(texts)].sort();
}

/** The parts of a rope, outermost first, each with its rank; with or without what labels replaced. */
export function partsOf(miss: Miss, replaced: boolean): [Miss, number][] {
  const parts: [Miss, number][] = [[miss, miss.rank ?? 0]];
  // A memoised rule's part can stand in many places, and with a rank of its own in each.
  const seen = [new Set(), new Set(), new Set()];
  for (const [{ node, left, right }, outer] of parts) {
    for (const part of replaced || !node ? [left, right] : []) {
      const rank = Math.max(outer, part?.rank ?? 0);
      if (part && !seen[rank].has(part)) parts.push([part, rank]);
      seen[rank].add(part);
    }
  }
  return parts;
}

/** All that was expected; and what a message names: first what is required, then what might stand. */
export function namesIn(miss: Miss): [expected: string[], named: string[]] {
  const ranked: string[][] = [[], [], []];
  // The end is not what anyone forgot to write.
  for (const [{ node }, rank] of partsOf(miss, false))
    if (node) ranked[rank || (node.kind === "eof" ? OPTIONAL : 0)].push(nameOf(node) as string);
  const [required, optional, operators] = ranked;
  const others = optional.filter((name) => !operators.includes(name));
  if (operators.some((name) => !required.includes(name))) others.push("operator");
  const expected = sorted(ranked.flat());
  const [first, second] = [sorted(required), sorted(others)];
  // A label stands for many literals, so it should not be what a long list leaves out.
  if (new Set([...first, ...second]).size > LISTED)
    for (const names of [first, second]) names.sort((a, b) => +(a[0] === '"') - +(b[0] === '"'));
  return [expected, [...new Set([...first, ...second])]];
}
