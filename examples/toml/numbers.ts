import { type Rejection, reject } from "pairsec";

const withoutUnderscores = (text: string): string =>
  text.includes("_") ? text.replaceAll("_", "") : text;

/** The value of an integer in any base, which must fit in 64 bits. */
export function toInteger(text: string): bigint | Rejection {
  const digits = withoutUnderscores(text);
  const rounded = Number(digits);
  if (Number.isSafeInteger(rounded)) return BigInt(rounded);
  // `BigInt` takes more than linear time, so it gets no numeral that is plainly too long.
  const exact = Math.abs(rounded) <= 2 ** 63 ? BigInt(digits) : undefined;
  if (exact !== undefined && BigInt.asIntN(64, exact) === exact) return exact;
  return reject("this integer does not fit in 64 bits");
}

/** The value of a decimal numeral: a float if it has a fraction or an exponent, else an integer. */
export function toDecimal(text: string): bigint | number | Rejection {
  if (/^[+-]?0[\d_]/.test(text)) return reject("a number may not have leading zeros");
  return /[.eE]/.test(text) ? Number(withoutUnderscores(text)) : toInteger(text);
}

/** A float as TOML spells it, so that it does not read as an integer. */
export function spellFloat(value: number): string {
  if (!Number.isFinite(value)) return String(value).replace("Infinity", "inf").toLowerCase();
  const text = Object.is(value, -0) ? "-0" : String(value);
  return /[.e]/.test(text) ? text : `${text}.0`;
}
