import {
  alt,
  between,
  cut,
  eof,
  many,
  newline,
  not,
  type Parser,
  peek,
  preceded,
  reject,
  sepBy,
  seq,
  takeWhile,
  terminated,
} from "pairsec";

const rowEnd: Parser<unknown> = alt(newline, eof);

/** The text between two quotes, in which a quote is written twice. */
const content: Parser<string> = sepBy(takeWhile(/[^"]/), '""').map((parts) =>
  parts.length === 1 ? parts[0] : parts.join('"'),
);

/** Puts the blame on the opening quote, which may be many lines above where the cell went wrong. */
const unclosed: Parser<never> = seq('"', content, alt('"', eof)).tryMap<never>(([, , closer]) =>
  reject(`a quote is ${closer ? "not closed at the end of its cell" : "never closed"}`),
);

/** One row, with its line break. Without `quotes`, a quote is an ordinary character. */
export function row(separator: string = ",", quotes: boolean = true): Parser<string[]> {
  const plain = takeWhile((char) => char !== separator && char !== "\n" && char !== "\r");
  const quoted = terminated(between('"', content, '"'), peek(alt(separator, rowEnd)));
  const cell = quotes ? alt(preceded(peek('"'), cut(alt(quoted, unclosed))), plain) : plain;
  return between(not(eof), sepBy(cell, separator), rowEnd);
}

/** A CSV file, as RFC 4180 defines it, but with any line breaks and any characters. */
export const csv: Parser<string[][]> = many(row());
