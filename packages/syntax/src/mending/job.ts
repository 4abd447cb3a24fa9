import type { ParseOptions } from "@pairsec/core";
import { createRun, pass, type Run } from "@pairsec/core/layers";
import type { Grammar } from "../grammar/grammar.ts";

/** What stays the same for a tree and for all that are edited from it. */
export interface Job {
  readonly grammar: Grammar;
  readonly options: ParseOptions & { readonly maxErrors: number };
  /** How long a chunk is at least. */
  readonly grain: number;
}

/** An edit has about this much read again at each level, and a chunk takes some 400 bytes beside its events. */
const GRAIN = 256;

export function jobOf(
  grammar: Grammar,
  options: ParseOptions | undefined,
  grain: number = GRAIN,
): Job {
  const { maxDepth, maxErrors } = createRun("", options);
  return { grammar, options: { maxDepth, maxErrors }, grain };
}

/** Gives the pass that tells whether the tapped grammar reads all of a text. */
export function matcherOf({ grammar }: Job): (run: Run) => boolean {
  return (run: Run): boolean => pass(run, run.engine.plain, grammar.fast, false) >= 0;
}
