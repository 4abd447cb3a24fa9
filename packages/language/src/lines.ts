import { alt, eof, type Infer, many, newline, type Parser, type TextParser } from "@pairsec/core";
import { layoutNode, parserOf } from "@pairsec/core/build";
import { nodeOf } from "@pairsec/core/graph";

/**
 * Matches a line break with the blank and comment lines after it, or the end of the input.
 *
 * It works only in a language with `lines`. It is no token, so no node ends with it.
 *
 * @example
 * ```ts
 * const rows = language({ lines: true }).parser(many(terminated(many(integer, { min: 1 }), lineEnd)));
 * rows.parseOrThrow("1 2\n\n3"); // => [[1, 2], [3]]
 * ```
 */
export const lineEnd: Parser<undefined> = /* @__PURE__ */ endOfLine();

function endOfLine(): Parser<undefined> {
  return parserOf<undefined>(layoutNode("line", nodeOf(alt(newline, eof)))).label("end of line");
}

/** Where the lines of a `block` begin. */
export interface BlockOptions {
  /** `false` for a block that is not indented: it has the margin of the one around it, or none. */
  indent?: boolean | undefined;
}

/**
 * Matches one or more items that each begin a line, with one indentation, and yields an array.
 *
 * That indentation is deeper than the enclosing block's; the outermost block may have any. An item ends
 * with `lineEnd`, or with a block. It works only in a language with `lines`.
 *
 * @example
 * ```ts
 * type Tree = [string, Tree[]];
 * const tree: Parser<Tree> = rule("tree", () => seq(terminated(/\w+/, lineEnd), optional(block(tree), [])));
 * const trees = language({ lines: true }).parser(block(tree));
 * trees.parseOrThrow("a\n  b\nc"); // => [["a", [["b", []]]], ["c", []]]
 * ```
 */
export function block<const P extends TextParser>(
  item: P,
  { indent = true }: BlockOptions = {},
): Parser<Infer<P>[]> {
  return parserOf(layoutNode("block", nodeOf(many(item, { min: 1 })), undefined, !indent));
}
