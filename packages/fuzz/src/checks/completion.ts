import type { Random } from "@pairsec/testing";
import { complete, GrammarError, type Parser } from "pairsec";
import { type AnyParser, show } from "../grammars/spec.ts";

/**
 * Completes at a random cursor, and describes an offer that is not about that place, if one is. The
 * `parsers` must all offer the same.
 */
export function completionFault(
  parsers: readonly AnyParser[],
  text: string,
  random: Random,
): string | undefined {
  const cursor = random.integer(0, text.length);
  try {
    const lists = parsers.map((parser) => complete(parser as Parser<unknown>, text, cursor));
    if (new Set(lists.map(show)).size > 1)
      return `at ${cursor}, the completions differ:\n${lists.map(show).join("\n")}`;
    const stray = lists[0].find(
      ({ start, end }) => !(start >= 0 && start <= cursor && cursor <= end && end <= text.length),
    );
    return stray && `at ${cursor}, the completion ${show(stray)} is elsewhere`;
  } catch (error) {
    // Completion explores branches that the parse does not, and may find a mistake there.
    if (error instanceof GrammarError) return undefined;
    throw error;
  }
}
