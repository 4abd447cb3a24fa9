import {
  alt,
  cut,
  eof,
  fail,
  many,
  not,
  optional,
  type Parser,
  peek,
  preceded,
  recognize,
  regex,
  rule,
  seq,
  slot,
  terminated,
} from "pairsec";

const MISALIGNED =
  "this line is indented like none of the lines that enclose it; check its spaces and tabs";

/** The indentation of the innermost block. It is compared as text, so a tab is never guessed at. */
const margin = slot("margin", "");

const blanks = regex(/[^\S\r\n]*/);
const aligned = seq(margin.match, not(/[^\S\r\n]/));
const deeper = recognize(seq(margin.match, regex(/[^\S\r\n]+/).label("indentation")));
/** A line break and the blank lines after it. It stops before the next line's indentation. */
const breaks = regex(/\s*[\r\n]/).label("line break");

const end = seq(blanks, eof);

/**
 * Matches a text of lines, each with the lines that are indented under it, and yields what `build` makes
 * of each line at the outermost margin. `line` reads the text of one line.
 */
export function block<L, T>(line: Parser<L>, build: (line: L, children: T[]) => T): Parser<T[]> {
  const item: Parser<T> = seq(
    terminated(line, alt(breaks, end)),
    optional(
      rule("block", () => under(deeper)),
      [],
    ),
  ).map(([head, children]) => build(head, children));

  /** The lines at the margin that `indentation` finds. A bad one among them is not blamed on its margin. */
  const under = (indentation: Parser<string>): Parser<T[]> =>
    margin
      .bind(
        peek(indentation),
        terminated(
          many(preceded(aligned, item)),
          cut(alt(peek(end), not(aligned)).label("end of input")),
        ),
      )
      .map(([, items]) => items);

  const outermost = rule("block", () => under(blanks));
  return preceded(
    optional(breaks),
    terminated(outermost, alt(end, preceded(blanks, fail(MISALIGNED)))),
  );
}
