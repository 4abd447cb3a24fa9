import { readFileSync } from "node:fs";
import type { Parser } from "pairsec";
import { sample } from "pairsec/inspect";

/** Samples for a judge to read: one for each of `count` seeds, of which every tenth is long. */
export function samplesOf(parser: Parser<unknown>, count: number): string[] {
  return Array.from({ length: count }, (_, seed): string => {
    const made = sample(parser, { seed, size: seed % 10 === 9 ? 600 : undefined });
    if (!made.ok) throw new Error(`seed ${seed}: ${made.error.message}`);
    return made.value;
  });
}

/** The `kind` of every node in a tree. */
export function kindsIn(tree: unknown, kinds: Set<unknown> = new Set()): Set<unknown> {
  if (typeof tree !== "object" || !tree) return kinds;
  if ("kind" in tree) kinds.add(tree.kind);
  for (const child of Object.values(tree)) kindsIn(child, kinds);
  return kinds;
}

/** The kinds that a grammar's source gives to `node`. */
export function kindsNamedIn(file: URL): string[] {
  return Array.from(readFileSync(file, "utf8").matchAll(/\bnode\(\s*"(\w+)"/g), ([, kind]) => kind);
}
