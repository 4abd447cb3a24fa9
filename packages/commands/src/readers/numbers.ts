import { alt, GrammarError, type Parser, type Rejection, regex, reject, terminated } from "pairsec";
import { decline } from "../words/complaint.ts";
import { word } from "../words/quotes.ts";
import { wordEnd } from "../words/space.ts";
import { mismatch, type Place, type Reader } from "./reader.ts";

/** The least and the greatest value allowed. */
export interface Range<N> {
  min?: N;
  max?: N;
}

interface Numeral<N> {
  readonly noun: string;
  readonly type: "number" | "bigint";
  readonly syntax: RegExp;
  readonly convert: (text: string) => N;
  /** The greatest magnitude that the type holds. */
  readonly limit?: N;
}

const WHOLE: RegExp = /[+-]?\d+/;
const DECIMAL: RegExp = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/;

export function intReader(range: Range<number>): Reader<number> {
  const limit = Number.MAX_SAFE_INTEGER;
  return reader(
    { noun: "an integer", type: "number", syntax: WHOLE, convert: Number, limit },
    range,
  );
}

export function numberReader(range: Range<number>): Reader<number> {
  const limit = Number.MAX_VALUE;
  return reader(
    { noun: "a number", type: "number", syntax: DECIMAL, convert: Number, limit },
    range,
  );
}

export function bigintReader(range: Range<bigint>): Reader<bigint> {
  return reader({ noun: "an integer", type: "bigint", syntax: WHOLE, convert: BigInt }, range);
}

function describe<N>({ min, max }: Range<N>): string {
  if (min === undefined) return max === undefined ? "" : ` up to ${max}`;
  return max === undefined ? ` from ${min} up` : ` from ${min} to ${max}`;
}

function reader<N extends number | bigint>(numeral: Numeral<N>, { min, max }: Range<N>): Reader<N> {
  const { noun, type, syntax, convert, limit = Infinity } = numeral;
  if (!((min ?? -Infinity) <= (max ?? Infinity)))
    throw new GrammarError(`no number is${describe({ min, max })}; make min at most max`);
  const least = min !== undefined && min > -limit ? min : -limit;
  const most = max !== undefined && max < limit ? max : limit;
  const expected = noun + describe({ min, max });
  const whole = new RegExp(`^(?:${syntax.source})$`);
  const text = (value: N): string => (Object.is(value, -0) ? "-0" : String(value));

  const at = (place: Place): Parser<N> => {
    const outOfRange = (bound: string): Rejection =>
      reject(`${place.name} is out of range: it must be ${bound}`);
    const check = (value: N): N | Rejection => {
      if (value < least) return outOfRange(`at least ${least}`);
      return value > most ? outOfRange(`at most ${most}`) : value;
    };
    const read = (typed: string): N | Rejection =>
      whole.test(typed) ? check(convert(typed)) : mismatch(expected, place, typed);
    const write = (value: N): string | Rejection =>
      typeof value === type && whole.test(text(value))
        ? text(value)
        : reject(`expected ${expected} for ${place.name}`);
    return alt(
      terminated(regex(syntax).map(convert, write), wordEnd).tryMap(check, check),
      word(place.reach).tryMap(read, decline),
    );
  };
  return { expected, at, text };
}
