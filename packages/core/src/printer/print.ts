import { describe } from "../diagnostics/describe.ts";
import { isBytes } from "../graph/input.ts";
import { nodeOf } from "../parser/node-of.ts";
import type { Parser } from "../parser/types.ts";
import { countOf } from "../text/phrases.ts";
import { attempt, type Printed, type PrintOptions, refused } from "./attempt.ts";

/** Bytes in an `ArrayBuffer` of their own: `Uint8Array<ArrayBuffer>`, where TypeScript can say so. */
type FreshBytes = ReturnType<Uint8Array["slice"]>;

/** What is printed for a parser that reads an `I`: the same type, but that bytes are fresh. */
type Output<I> = I extends Uint8Array ? (FreshBytes extends I ? Extract<FreshBytes, I> : I) : I;

/**
 * A `T` in which each node may lack its `start` and `end`, as one that is built by hand does, and any key that
 * may be `undefined` may be absent.
 *
 * @example
 * ```ts
 * const number = node("Number", { value: integer });
 * const seven: Printable<Infer<typeof number>> = { kind: "Number", value: 7 };
 * print(number, seven); // => { ok: true, value: "7" }
 * ```
 */
export type Printable<T> = T extends readonly (infer Item)[]
  ? Item[] extends T
    ? PrintableList<T, Item>
    : { [K in keyof T]: Printable<T[K]> }
  : T extends Whole
    ? T
    : T extends { kind: string; start: number; end: number }
      ? PrintableFields<T, AbsentKeys<T> | "start" | "end">
      : T extends object
        ? PrintableFields<T, AbsentKeys<T>>
        : T;

type AbsentKeys<T> = { [K in keyof T]-?: undefined extends T[K] ? K : never }[keyof T];
type PrintableFields<T, Absent> = { [K in keyof T as Exclude<K, Absent>]: Printable<T[K]> } & {
  [K in keyof T as Extract<K, Absent>]?: Printable<T[K]> | undefined;
};
type PrintableList<T, Item> = T extends unknown[] ? Printable<Item>[] : readonly Printable<Item>[];
/** The values that hold no nodes in their keys. */
type Whole =
  | string
  | number
  | bigint
  | boolean
  | ArrayBufferView
  | Date
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ((...args: never[]) => unknown);

/**
 * Writes `value` as the text or bytes that `parser` reads back as an equal value.
 *
 * Where there is no such output it returns a refusal, with the path to the part at fault. Reaching
 * a one-way part, such as a `map` without `from`, throws a `GrammarError`.
 *
 * @example
 * ```ts
 * const list = between("[", sepBy(integer, ","), "]");
 * print(list, [1, 2]); // => { ok: true, value: "[1,2]" }
 * const refused = print(list, [1, 2.5]);
 * !refused.ok && refused.error.path; // => [1]
 * ```
 */
export function print<T = string, I = string>(
  parser: Parser<T, I> | string | RegExp,
  value: NoInfer<T | Printable<T>>,
  options?: PrintOptions,
): Printed<Output<I>> {
  const printed = attempt(nodeOf(parser), value, options);
  // A copy, so that the result's `buffer` holds the output and nothing else.
  if (printed.ok && typeof printed.value !== "string") printed.value = printed.value.slice();
  return printed as Printed<Output<I>>;
}

/**
 * Gives the exact length of what `print` would return, in bytes or UTF-16 code units.
 *
 * It refuses what `print` refuses, and costs about as much.
 *
 * @example
 * ```ts
 * measure(sepBy(integer, ", "), [1, 20]); // => { ok: true, value: 5 }
 * ```
 */
export function measure<T = string, I = string>(
  parser: Parser<T, I> | string | RegExp,
  value: NoInfer<T | Printable<T>>,
  options?: PrintOptions,
): Printed<number> {
  const printed = attempt(nodeOf(parser), value, options);
  return printed.ok ? { ok: true, value: printed.value.length } : printed;
}

/**
 * Writes the bytes that `print` would return into `buffer` at `offset`, and gives their end.
 *
 * If the value is refused, or does not fit, nothing is written. The value may hold views of `buffer`.
 *
 * @example
 * ```ts
 * const buffer = new Uint8Array(4);
 * printInto(u16be, 258, buffer, 1); // => { ok: true, value: 3 }
 * [...buffer]; // => [0, 1, 2, 0]
 * ```
 */
export function printInto<T>(
  parser: Parser<T, Uint8Array>,
  value: NoInfer<T | Printable<T>>,
  buffer: Uint8Array,
  offset: number,
  options?: PrintOptions,
): Printed<number> {
  if (!isBytes(buffer)) throw new TypeError("printInto writes into a Uint8Array");
  if (!Number.isInteger(offset) || offset < 0 || offset > buffer.length)
    return refused(`${describe(offset)} is not an offset in a buffer of ${describe(buffer)}`);
  const printed = attempt(nodeOf(parser), value, options);
  if (!printed.ok) return printed;
  const output = printed.value;
  const room = buffer.length - offset;
  if (typeof output === "string") {
    if (output) throw new TypeError("printInto takes a parser of bytes; for text, use print");
  } else if (output.length > room)
    return refused(
      `the buffer is too small: ${countOf(output.length, "byte")} wanted, ${room} left`,
    );
  else buffer.set(output, offset);
  return { ok: true, value: offset + output.length };
}
