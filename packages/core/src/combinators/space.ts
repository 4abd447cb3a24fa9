import type { Node } from "../graph/node.ts";
import { gapNode } from "../interpreter/kinds/gap.ts";
import { seqNode } from "../interpreter/kinds/seq.ts";
import { nodeOf } from "../parser/node-of.ts";
import { parserOf } from "../parser/parser.ts";
import type { Infer, Parser, TextParser } from "../parser/types.ts";
import { takeWhile } from "./characters.ts";
import { oneOf } from "./literals.ts";

function skippable(parser: TextParser): Node {
  const inner = nodeOf(parser);
  return inner.kind === "gap" ? inner : gapNode(inner);
}

/**
 * Matches any white space (`\s`), or none, and yields it. It never fails, and no error lists it.
 *
 * @example
 * ```ts
 * preceded(spaces, integer).parseOrThrow(" \n 7"); // => 7
 * ```
 */
export const spaces: Parser<string> = /* @__PURE__ */ parserOf(
  /* @__PURE__ */ skippable(/* @__PURE__ */ takeWhile(/\s/)),
);

/**
 * Matches one line ending, LF, CRLF or CR, and yields it.
 *
 * @example
 * ```ts
 * sepBy(integer, newline).parseOrThrow("1\r\n2\n3"); // => [1, 2, 3]
 * ```
 */
export const newline: Parser<string> = /* @__PURE__ */ lineBreak();

function lineBreak(): Parser<string> {
  return oneOf<string>(["\n", "\r\n", "\r"]).label("line break").printAs("\n");
}

/**
 * Matches `parser`, then `skip`, and yields the value of `parser`.
 *
 * Errors never list what `skip` could have matched. It should also match where there is nothing
 * to skip: if it fails, so does the lexeme.
 *
 * @example
 * ```ts
 * many(lexeme(integer)).parseOrThrow("1 2  3 "); // => [1, 2, 3]
 * ```
 */
export function lexeme<const P extends TextParser>(
  parser: P,
  skip: TextParser = spaces,
): Parser<Infer<P>> {
  return parserOf(seqNode([nodeOf(parser), skippable(skip)], 0));
}
