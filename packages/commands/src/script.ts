import {
  alt,
  eof,
  lexeme,
  many,
  type Parser,
  peek,
  preceded,
  recover,
  regex,
  reparse,
  seq,
  terminated,
} from "@pairsec/core";
import type { MarkedSet } from "./commands.ts";
import { completionsInLine, offering } from "./readers/offers.ts";
import { space } from "./words/space.ts";

/** Stands for a bad line until it is dropped from the partial value. */
const BAD: unique symbol = /* @__PURE__ */ Symbol();

/**
 * Makes a parser of many lines, with one command on each, and yields an array of the commands.
 *
 * It skips a byte-order mark, blank lines, and lines that begin with `#`. Words, quotes and `rest`
 * stop at the end of their line. It reports every bad line, and `partial` then has the good ones.
 * Any text parser may stand for the command set; it is given each line on its own.
 *
 * @example
 * ```ts
 * script(navigation).parseOrThrow("# Skip one\r\nnext\r\n\r\ngoto 3"); // => [{ kind: "next" }, { kind: "goto", n: 3 }]
 * const result = script(navigation).parse("nxet\nprev\ngoto\n");
 * !result.ok && result.errors.map((error) => error.line); // => [1, 3]
 * ```
 */
export function script<T>(set: Parser<T>): Parser<T[]> {
  const command = (set as MarkedSet)["~commands"]
    ? reparse(/[^\r\n]*/, set, { inPlace: true })
    : alt(reparse(/[^\r\n]+/, set), offering("line", completionsInLine(set)));
  // Not `newline`, which completion would offer.
  const lineBreak = regex(/[\r\n]/)
    .label("end of line")
    .printAs("\n");
  const comment = regex(/#[^\r\n]*/);
  // White space includes the byte-order mark.
  const skipped = seq(space, many(seq(comment, space)));
  const line = recover(terminated(command, peek(alt(lineBreak, eof))), {
    until: lineBreak,
    fallback: () => BAD,
  });
  return preceded(lexeme("", skipped), many(lexeme(line, skipped.printAs("\n")))).map(
    (lines): T[] => lines.filter((value): value is T => value !== BAD),
    (values: T[]): T[] => values,
  );
}
