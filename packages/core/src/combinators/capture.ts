import { captureNode } from "../interpreter/kinds/capture.ts";
import { untilNode } from "../interpreter/kinds/until.ts";
import { nodeOf } from "../parser/node-of.ts";
import { parserOf } from "../parser/parser.ts";
import type { Infer, InputOf, Parser, ParserLike } from "../parser/types.ts";
import type { Spanned } from "../run/spans.ts";

/** A piece of an input: bytes of bytes, and text of text or tokens. */
export type Slice<I> = unknown extends I
  ? string | Uint8Array
  : I extends Uint8Array
    ? Uint8Array
    : string;

/**
 * Matches `parser`, and yields the input that it consumed in place of its value.
 *
 * For bytes that is a view, not a copy; for tokens, the source text. It fails if `parser` does.
 *
 * @example
 * ```ts
 * recognize(sepBy(integer, ".")).parsePrefix("1.20.3 beta"); // => { ok: true, value: "1.20.3", end: 6 }
 * ```
 */
export function recognize<const P extends ParserLike>(
  parser: P,
): Parser<Slice<InputOf<P>>, InputOf<P>> {
  return parserOf(captureNode(nodeOf(parser), "slice"));
}

/**
 * Matches `parser`, and yields its value with the offsets where it began and ended.
 *
 * In a language it ends with its last token, and elsewhere with all that `parser` consumed.
 *
 * @example
 * ```ts
 * preceded("x=", spanned(integer)).parseOrThrow("x=42"); // => { value: 42, start: 2, end: 4 }
 * ```
 */
export function spanned<const P extends ParserLike>(
  parser: P,
): Parser<Spanned<Infer<P>>, InputOf<P>> {
  return parserOf(captureNode(nodeOf(parser), "span"));
}

/**
 * Matches all the input before the first place where `end` matches, and yields it.
 *
 * It does not consume `end`, and fails if there is none. For bytes it yields a view.
 *
 * @example
 * ```ts
 * between("<!--", takeUntil("-->"), "-->").parseOrThrow("<!--a--b-->"); // => "a--b"
 * ```
 */
export function takeUntil<const P extends ParserLike>(
  end: P,
): Parser<Slice<InputOf<P>>, InputOf<P>> {
  return parserOf(untilNode(nodeOf(end)));
}
