import {
  alt,
  GrammarError,
  type Parser,
  type Rejection,
  regex,
  reject,
  rule,
  terminated,
} from "@pairsec/core";
import { decline } from "../words/complaint.ts";
import { word } from "../words/quotes.ts";
import { wordEnd } from "../words/space.ts";
import { mismatch, type Place, type Reader } from "./reader.ts";

/** The least and the greatest value allowed. */
interface Range<N> {
  min?: N;
  max?: N;
}

/** A way to write numbers. */
interface Numeral<N> {
  readonly name: string;
  readonly noun: string;
  /** Matches a whole word without quotes. */
  readonly bare: Parser<N>;
  /** The same, as diagrams show it. */
  readonly shown: Parser<string>;
  /** Reads a whole text, if it is such a number. */
  readonly read: (text: string) => N | undefined;
}

const WHOLE: RegExp = /[+-]?\d+/;
const DECIMAL: RegExp = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/;

function textOf(value: number | bigint): string {
  return Object.is(value, -0) ? "-0" : String(value);
}

function numeral<N extends number | bigint>(
  name: string,
  noun: string,
  syntax: RegExp,
  convert: (text: string) => N,
): Numeral<N> {
  const whole = new RegExp(`^(?:${syntax.source})$`);
  const type = typeof convert("0");
  const write = (value: N): string | Rejection =>
    typeof value === type && whole.test(textOf(value)) ? textOf(value) : reject(`expected ${noun}`);
  return {
    name,
    noun,
    bare: rule(name, () => terminated(regex(syntax).map(convert, write), wordEnd)),
    shown: regex(syntax).label(name),
    read: (text: string): N | undefined => (whole.test(text) ? convert(text) : undefined),
  };
}

const INT: Numeral<number> = /* @__PURE__ */ numeral("integer", "an integer", WHOLE, Number);
const NUMBER: Numeral<number> = /* @__PURE__ */ numeral("number", "a number", DECIMAL, Number);
const BIGINT: Numeral<bigint> = /* @__PURE__ */ numeral("big integer", "an integer", WHOLE, BigInt);

export function intReader(range: Range<number>): Reader<number> {
  return reader(INT, range, Number.MAX_SAFE_INTEGER);
}

export function numberReader(range: Range<number>): Reader<number> {
  return reader(NUMBER, range, Number.MAX_VALUE);
}

export function bigintReader(range: Range<bigint>): Reader<bigint> {
  return reader(BIGINT, range, Infinity);
}

function describe<N>({ min, max }: Range<N>): string {
  if (min === undefined) return max === undefined ? "" : ` up to ${max}`;
  return max === undefined ? ` from ${min} up` : ` from ${min} to ${max}`;
}

/** `limit` is the greatest magnitude that the type holds. */
function reader<N extends number | bigint>(
  numeral: Numeral<N>,
  { min, max }: Range<N>,
  limit: number,
): Reader<N> {
  const range = describe({ min, max });
  if (!((min ?? -Infinity) <= (max ?? Infinity)))
    throw new GrammarError(`no number is${range}; make min at most max`);
  const least = min !== undefined && min > -limit ? min : -limit;
  const most = max !== undefined && max < limit ? max : limit;
  const expected = numeral.noun + range;

  const at = (place: Place): Parser<N> => {
    const check = (value: N): N | Rejection => {
      if (!(value < least || value > most)) return value;
      const bound = value < least ? `at least ${least}` : `at most ${most}`;
      return reject(`${place.name} is out of range: it must be ${bound}`);
    };
    const read = (typed: string): N | Rejection => {
      const value = numeral.read(typed);
      return value === undefined ? mismatch(expected, place, typed) : check(value);
    };
    return alt(numeral.bare.tryMap(check, check), word.tryMap(read, decline));
  };
  const anyOfType = word.filter((typed) => numeral.read(typed) !== undefined);
  const shown = (): Parser<string> => numeral.shown;
  return { id: numeral.name + range, expected, at, anyOfType, shown, text: textOf };
}
