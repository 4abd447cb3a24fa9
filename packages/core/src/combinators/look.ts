import { lookNode } from "../interpreter/kinds/look.ts";
import { nodeOf } from "../parser/node-of.ts";
import { parserOf } from "../parser/parser.ts";
import type { Infer, InputOf, Parser, ParserLike } from "../parser/types.ts";

/**
 * Matches where `parser` does, and yields its value, but consumes nothing.
 *
 * @example
 * ```ts
 * const url = terminated("url", peek(alt(eof, " ")));
 * url.parsePrefix("url x"); // => { ok: true, value: "url", end: 3 }
 * url.parsePrefix("urls").ok; // => false
 * ```
 */
export function peek<const P extends ParserLike>(parser: P): Parser<Infer<P>, InputOf<P>> {
  return parserOf(lookNode(nodeOf(parser), false));
}

/**
 * Matches where `parser` does not, and fails where it does. It consumes nothing.
 *
 * @example
 * ```ts
 * const name = preceded(not(keyword("end")), /[a-z]+/);
 * name.parseOrThrow("ending"); // => "ending"
 * name.parse("end").ok; // => false
 * ```
 */
export function not<const P extends ParserLike>(parser: P): Parser<undefined, InputOf<P>> {
  return parserOf(lookNode(nodeOf(parser), true));
}
