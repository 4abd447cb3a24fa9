import { type CharClass, charClass } from "../graph/char-class.ts";
import { checkCounts, GrammarError } from "../graph/grammar-error.ts";
import { charsNode } from "../interpreter/kinds/chars.ts";
import { literalNode } from "../interpreter/kinds/literal.ts";
import { parserOf } from "../parser/parser.ts";
import type { Parser } from "../parser/types.ts";

/** Judges one code point: a function given it as a string, or a RegExp for one character. */
export type CharTest = RegExp | ((char: string) => boolean);

/** The least and the most repetitions allowed: 0 and `Infinity` by default. */
export interface Counts {
  min?: number | undefined;
  max?: number | undefined;
}

const ANY: CharClass = /* @__PURE__ */ charClass((): boolean => true);

function chars(chars: CharClass, label: string, min: number, max: number): Parser<string> {
  return parserOf(charsNode(chars, label, min, max));
}

function labelOf(test: CharTest): string {
  return typeof test === "function" ? "a matching character" : String(test);
}

/**
 * Matches the one character `char`, a whole code point, and yields it.
 *
 * On failure it consumes nothing. Anything but one code point is a `GrammarError`.
 *
 * @example
 * ```ts
 * pchar("😀").parsePrefix("😀x"); // => { ok: true, value: "😀", end: 2 }
 * ```
 */
export function pchar<const C extends string>(char: C): Parser<C> {
  if (typeof char !== "string" || [...char].length !== 1)
    throw new GrammarError("pchar takes exactly one character; for other text, use literal");
  return parserOf(literalNode(char));
}

/**
 * Matches any one code point, and yields it. It fails only at the end of the input.
 *
 * @example
 * ```ts
 * many(anyChar).parseOrThrow("a😀"); // => ["a", "😀"]
 * ```
 */
export const anyChar: Parser<string> = /* @__PURE__ */ chars(ANY, "any character", 1, 1);

/**
 * Matches one code point that passes `test`, and yields it. Errors call it `label`.
 *
 * The test may be asked about characters that are not in the input, and its answers are remembered.
 *
 * @example
 * ```ts
 * satisfy(/\p{Lu}/u, "capital").parseOrThrow("Π"); // => "Π"
 * ```
 */
export function satisfy(test: CharTest, label: string = labelOf(test)): Parser<string> {
  return chars(charClass(test), label, 1, 1);
}

/**
 * Matches as many code points as pass `test`, up to `max`, and yields the text.
 *
 * With fewer than `min` it fails, at the character that stopped it.
 *
 * @example
 * ```ts
 * takeWhile(/\d/, { min: 1 }).parsePrefix("42px"); // => { ok: true, value: "42", end: 2 }
 * ```
 */
export function takeWhile(
  test: CharTest,
  { min = 0, max = Infinity }: Counts = {},
): Parser<string> {
  checkCounts("takeWhile", min, max);
  return chars(charClass(test), labelOf(test), min, max);
}

/**
 * Matches exactly `count` code points, and yields the text. It fails if fewer remain.
 *
 * @example
 * ```ts
 * take(2).parsePrefix("a😀b"); // => { ok: true, value: "a😀", end: 3 }
 * ```
 */
export function take(count: number): Parser<string> {
  checkCounts("take", count, count);
  return chars(ANY, count === 1 ? "1 character" : `${count} characters`, count, count);
}

/**
 * Matches all the remaining text, and yields it. It never fails.
 *
 * @example
 * ```ts
 * preceded("say ", rest).parseOrThrow("say it all"); // => "it all"
 * ```
 */
export const rest: Parser<string> = /* @__PURE__ */ chars(ANY, "any text", 0, Infinity);
