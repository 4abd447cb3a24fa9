import { type Grammar, literalsOf } from "@pairsec/syntax/insides";
import { type Comments, commentsOf } from "./comments.ts";
import { type Pairs, pairsOf } from "./pairs.ts";

/** What editors need to know of a grammar before they see any text. */
export interface Lexicon {
  /** The literals that have a letter in them. */
  readonly keywords: ReadonlySet<string>;
  readonly pairs: Pairs;
  readonly comments: Comments;
  /** Whether the space at the start of a line may have a meaning. */
  readonly hasLayout: boolean;
}

export function lexiconOf(grammar: Grammar): Lexicon {
  const { parts, gaps } = grammar;
  const literals = grammar.tokens
    .flatMap((token) => literalsOf(token) ?? [])
    .map(({ text }) => text);
  return {
    keywords: new Set(literals.filter((text) => /\p{L}/u.test(text))),
    pairs: pairsOf(grammar),
    comments: commentsOf(grammar),
    hasLayout:
      !gaps.length ||
      parts.some(
        (node) =>
          (node.kind === "layout" && node.role === "block") ||
          (node.kind === "held" && node.matches && !grammar.skipsEverywhere),
      ),
  };
}
