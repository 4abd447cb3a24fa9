import { type Rejection, reject } from "../graph/rejection.ts";
import { regexNode } from "../parser/node-of.ts";
import { parserOf } from "../parser/parser.ts";
import type { Parser } from "../parser/types.ts";

function spell(value: number): string | Rejection {
  if (typeof value !== "number") return reject("expected a number");
  return Object.is(value, -0) ? "-0" : String(value);
}

function numeral(label: string, syntax: RegExp, fits: (value: number) => boolean): Parser<number> {
  return parserOf<string>(regexNode(syntax))
    .map(Number, spell)
    .filter(fits, `${label} out of range`)
    .label(label);
}

/**
 * Matches decimal digits with an optional sign, and yields the number.
 *
 * Beyond `Number.MAX_SAFE_INTEGER` it fails, rather than round.
 *
 * @example
 * ```ts
 * integer.parseOrThrow("-42"); // => -42
 * integer.parse("9007199254740993").ok; // => false
 * ```
 */
export const integer: Parser<number> = /* @__PURE__ */ numeral("integer", /[+-]?\d+/, (value) =>
  Number.isSafeInteger(value),
);

/**
 * Matches what `integer` does, then an optional fraction and exponent, and yields the nearest number.
 *
 * It fails where that would be infinite.
 *
 * @example
 * ```ts
 * float.parseOrThrow("-1.5e3"); // => -1500
 * float.parsePrefix("1.x"); // => { ok: true, value: 1, end: 1 }
 * ```
 */
export const float: Parser<number> = /* @__PURE__ */ numeral(
  "number",
  /[+-]?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/,
  (value) => Number.isFinite(value),
);
