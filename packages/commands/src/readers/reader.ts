import { type Parser, type Rejection, reject } from "@pairsec/core";
import { show } from "../words/messages.ts";

/** How all the words of a set are read. */
export interface Style {
  readonly ignoreCase: boolean;
}

/** Where a value is to be read. */
export interface Place extends Style {
  /** What errors call it: `n` for an argument, `--times` for a flag. */
  readonly name: string;
}

/** How one type of value is read and written. */
export interface Reader<T> {
  /** Readers with one id are interchangeable. One that holds a function of the user's has none. */
  readonly id?: string;
  /** Completes "expected …" in errors, and describes the type in help. */
  readonly expected: string;
  /** Matches one value, up to the end of a word. It rejects a word that is not of its type. */
  at(place: Place): Parser<T>;
  /** Matches each word of its type, where `at` refuses some of those, as it does one out of range. */
  readonly anyOfType?: Parser<unknown>;
  /** What diagrams show. */
  shown(): Parser<unknown>;
  /** The text of a value, before any quoting; or `undefined` if it cannot be printed. */
  text(value: T): string | undefined;
  /** Whether that text is printed as it is, even where it could be taken for a flag. */
  readonly verbatim?: boolean;
}

/** Matches a word of the type of an argument, whether or not the argument would accept it. */
export function ofType(
  { name, reader }: { name: string; reader: Reader<unknown> },
  { ignoreCase }: Style,
): Parser<unknown> {
  return reader.anyOfType ?? reader.at({ name, ignoreCase });
}

export function mismatch(expected: string, { name }: Place, typed: string): Rejection {
  return reject(`expected ${expected} for ${name}, found ${show(typed)}`);
}
