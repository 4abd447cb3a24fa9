import type { Random } from "@pairsec/testing";
import { complete, GrammarError, type Parser } from "pairsec";
import { type AnyParser, show } from "../grammars/spec.ts";

/** Completes at a random cursor, and describes an offer that is not about that place, if one is. */
export function completionFault(
  parser: AnyParser,
  text: string,
  random: Random,
): string | undefined {
  const cursor = random.integer(0, text.length);
  try {
    const stray = complete(parser as Parser<unknown>, text, cursor).find(
      ({ start, end }) => !(start >= 0 && start <= cursor && cursor <= end && end <= text.length),
    );
    return stray && `at ${cursor}, the completion ${show(stray)} is elsewhere`;
  } catch (error) {
    // Completion explores branches that the parse does not, and may find a mistake there.
    if (error instanceof GrammarError) return undefined;
    throw error;
  }
}
