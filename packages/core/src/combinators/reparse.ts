import { reparseNode } from "../interpreter/kinds/reparse.ts";
import { nodeOf } from "../parser/node-of.ts";
import { parserOf } from "../parser/parser.ts";
import type { Infer, Parser, TextParser } from "../parser/types.ts";
import { recognize } from "./capture.ts";

/** Which text `reparse` reads, and what it calls that. */
export interface ReparseOptions {
  /**
   * Whether to read the text that the source consumed, where it stands. The parser then sees the input
   * as if it ended there, and its offsets, errors and completions are those of the input.
   */
  inPlace?: boolean | undefined;
  /** Goes before the message of an error in a text that is not read in place. */
  name?: string | undefined;
}

/**
 * Matches `source`, then matches `parser` against all of the text that it yields, and yields that value.
 *
 * To `parser` that text is a whole input, as to a `parse` in a callback; but the limits of the run go
 * on inside it, and `compile` sees into it. It fails if either does. An error points into the text if
 * that stands in the input unchanged, and otherwise covers the source.
 *
 * @example
 * ```ts
 * const numbers = sepBy(integer, ",");
 * reparse(quoted(), numbers).parseOrThrow('"1,\\u0032"'); // => [1, 2]
 * const line = reparse(/.+/, many(lexeme(integer)), { inPlace: true });
 * sepBy(line, newline).parseOrThrow("1 2\n3"); // => [[1, 2], [3]]
 * ```
 */
export function reparse<const P extends TextParser>(
  source: Parser<string> | string | RegExp,
  parser: P,
  { inPlace = false, name }: ReparseOptions = {},
): Parser<Infer<P>> {
  const text = nodeOf(inPlace ? recognize(source) : source);
  return parserOf(reparseNode(text, nodeOf(parser), inPlace, name));
}
