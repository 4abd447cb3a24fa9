import {
  alt,
  eof,
  many,
  type Parser,
  peek,
  preceded,
  type Rejection,
  recover,
  regex,
  reject,
  type Spanned,
  seq,
  spanned,
  terminated,
} from "pairsec";
import type { WithLineGrammar } from "./commands.ts";
import { printed } from "./readers/custom.ts";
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
  const command = (set as WithLineGrammar<T>)["~line"]?.() ?? lineByLine(set);
  // Not `newline`, which completion would offer.
  const lineBreak = regex(/[\r\n]/)
    .label("end of line")
    .printAs("\n");
  const comment = regex(/#[^\r\n]*/);
  // White space includes the byte-order mark.
  const skipped = seq(space.text, many(seq(comment, space.text)));
  const line = recover(terminated(command, peek(alt(lineBreak, eof))), {
    until: lineBreak,
    fallback: () => BAD,
  });
  return preceded(skipped, many(terminated(line, skipped.printAs("\n")))).map(
    (lines): T[] => lines.filter((value): value is T => value !== BAD),
    (values: T[]): T[] => values,
  );
}

function lineByLine<T>(parser: Parser<T>): Parser<T> {
  const read = ({ value: line, start }: Spanned<string>): T | Rejection => {
    const result = parser.parse(line);
    if (result.ok) return result.value;
    const [{ message, suggestions, ...error }] = result.errors;
    return reject(message, { start: start + error.start, end: start + error.end, suggestions });
  };
  const write = (value: T): Spanned<string> | Rejection => {
    const line = printed(parser, value);
    return typeof line === "string" ? { value: line, start: 0, end: 0 } : line;
  };
  return alt(spanned(/[^\r\n]+/).tryMap(read, write), offering("line", completionsInLine(parser)));
}
