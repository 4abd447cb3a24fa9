import { regexNode } from "../interpreter/kinds/regex.ts";
import { parserOf } from "../parser/parser.ts";
import type { Parser } from "../parser/types.ts";

function numeral(label: string, syntax: RegExp, fits: (value: number) => boolean): Parser<number> {
  // Only printing meets a fraction or another type here. With no message, the label speaks for it.
  const complaint = (value: number): string =>
    typeof value === "number" && Math.abs(value) >= 2 ** 53 ? `${label} out of range` : "";
  return parserOf<string>(regexNode(syntax))
    .map(Number, (value) => (Object.is(value, -0) ? "-0" : String(value)))
    .filter(fits, complaint)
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
