import { alt, optional, type Parser, type Rejection, recognize, regex, reject, seq } from "pairsec";

const digits: Parser<string> = regex(/\d+(?:_\d+)*/).label("digit");
const whole: Parser<string> = regex(/[+-]?(?:0|[1-9]\d*(?:_\d+)*)/);
const exponent: Parser<unknown> = seq(/[eE][+-]?/, digits).label("exponent");
const float: Parser<string> = recognize(
  seq(whole, alt(seq(".", digits, optional(exponent)), exponent)),
);

const based: Parser<string> = recognize(
  seq(
    "0",
    alt(/x[\da-fA-F]+(?:_[\da-fA-F]+)*/, /o[0-7]+(?:_[0-7]+)*/, /b[01]+(?:_[01]+)*/).label("base"),
  ),
);

const withoutUnderscores = (text: string): string => text.replaceAll("_", "");

/** The exact value of an integer in any base, which must fit in 64 bits. */
function toInteger(text: string): bigint | Rejection {
  const quick = Number(text);
  if (Number.isSafeInteger(quick)) return BigInt(quick);
  const plain = withoutUnderscores(text);
  // `BigInt` takes more than linear time, so it gets no numeral that is plainly too large.
  const exact = Math.abs(Number(plain)) <= 2 ** 63 ? BigInt(plain) : undefined;
  if (exact !== undefined && BigInt.asIntN(64, exact) === exact) return exact;
  return reject("this integer does not fit in 64 bits");
}

/** An integer, as a bigint; or a float, as a number. */
export const number: Parser<bigint | number> = alt(
  // Compiled, `.map(Number)` reads the input in place. It gives NaN for the rare float with underscores.
  float.map(Number).filter((value) => !Number.isNaN(value)),
  float.map(withoutUnderscores).map(Number),
  recognize(seq(/[+-]?/, "0", digits)).tryMap<never>(() =>
    reject("a number may not have leading zeros"),
  ),
  alt(based, whole).tryMap(toInteger),
  regex(/[+-]?(?:inf|nan)/).map((text) => Number(text.replace("inf", "Infinity"))),
);
