import type { Infer, Parser, TextParser } from "@pairsec/core";
import { lexicalNode, parserOf } from "@pairsec/core/build";
import { nodeOf } from "@pairsec/core/graph";

/**
 * Makes one token of `parser`, so that a language skips nothing inside it. It yields what `parser` does.
 *
 * For interpolation, put the language's own `parser` inside it.
 *
 * @example
 * ```ts
 * const length = verbatim(seq(integer, oneOf(["px", "em"])));
 * const lengths = language().parser(many(length));
 * lengths.parseOrThrow("1px 2em"); // => [[1, "px"], [2, "em"]]
 * lengths.parse("1 px").ok; // => false
 * ```
 */
export function verbatim<const P extends TextParser>(parser: P): Parser<Infer<P>> {
  return parserOf(lexicalNode(nodeOf(parser), { role: "verbatim" }));
}
