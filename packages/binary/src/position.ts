import { GrammarError, type Parser } from "@pairsec/core";
import { type CountError, parserOf, pointerNode } from "@pairsec/core/build";
import { nodeOf } from "@pairsec/core/graph";
import { describe } from "@pairsec/core/text";
import { field } from "./field.ts";

/**
 * Matches `parser` at an offset of the whole input, and yields its value. It consumes nothing.
 *
 * A negative offset counts from the end. `parser` sees the whole input, even from inside a window, and
 * its errors point there. It fails if the offset is outside the input, and a cycle of pointers is a
 * `"limit"` diagnostic. It cannot be printed or streamed.
 *
 * @example
 * ```ts
 * const name = chain(u8, (offset) => at(offset, cstring));
 * name.parsePrefix(Uint8Array.of(2, 0, 0x68, 0x69, 0)); // => { ok: true, value: "hi", end: 1 }
 * terminated(at(-1, u8), restBytes).parseOrThrow(Uint8Array.of(7, 8, 9)); // => 9
 * ```
 */
export function at<T>(
  offset: number | bigint,
  parser: Parser<T, Uint8Array>,
): Parser<T, Uint8Array> {
  if (typeof offset !== "bigint" && !Number.isInteger(offset))
    throw badNumber("at", `invalid offset ${describe(offset)}`, "use a whole number");
  return parserOf(pointerNode(offset, nodeOf(parser)));
}

/**
 * Skips to the next multiple of `multiple` bytes from the start of the window, and yields `undefined`.
 *
 * Outside a window it counts from the start of the input. The bytes may hold anything, and print as
 * zeros. It fails if too few remain.
 *
 * @example
 * ```ts
 * const padded = struct({ a: u8, _: align(4), b: u8 });
 * padded.parseOrThrow(Uint8Array.of(1, 0, 0, 0, 2)); // => { a: 1, b: 2 }
 * print(padded, { a: 1, b: 2 }); // => { ok: true, value: Uint8Array.of(1, 0, 0, 0, 2) }
 * ```
 */
export function align(multiple: number): Parser<undefined, Uint8Array> {
  if (!Number.isSafeInteger(multiple) || multiple < 1)
    throw badNumber(
      "align",
      `invalid alignment ${describe(multiple)}`,
      "use a whole number from 1",
    );
  return field(`align(${multiple})`, { type: "align", multiple });
}

/** In a continuation the number came from the input, and `fault` is then a diagnostic. */
function badNumber(combinator: string, fault: string, cure: string): CountError {
  return Object.assign(new GrammarError(`${combinator}: ${fault}; ${cure}`), { badCount: fault });
}
