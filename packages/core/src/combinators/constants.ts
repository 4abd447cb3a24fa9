import { type Rejection, reject } from "../graph/rejection.ts";
import { EOF } from "../interpreter/kinds/eof.ts";
import { succeedNode } from "../interpreter/kinds/succeed.ts";
import { parserOf } from "../parser/parser.ts";
import type { Parser } from "../parser/types.ts";

/**
 * Matches only at the end of the input, or of a window on it. It consumes nothing.
 *
 * @example
 * ```ts
 * terminated(integer, alt(";", eof)).parseOrThrow("7"); // => 7
 * ```
 */
export const eof: Parser<undefined, unknown> = /* @__PURE__ */ parserOf(EOF);

/**
 * Always matches, consumes nothing, and yields `value`.
 *
 * @example
 * ```ts
 * struct({ kind: succeed("int"), n: integer }).parseOrThrow("7"); // => { kind: "int", n: 7 }
 * ```
 */
export function succeed<const T>(value: T): Parser<T, unknown> {
  return parserOf(succeedNode(value));
}

/**
 * Never matches. Its error says `message`, in place of whatever else was expected there.
 *
 * @example
 * ```ts
 * const result = alt("on", "off", fail("say on or off")).parse("up");
 * !result.ok && result.errors[0].message; // => "say on or off"
 * ```
 */
export function fail(message: string): Parser<never, unknown> {
  const refuse = (): Rejection => reject(message);
  return succeed(undefined).tryMap<never>(refuse, refuse);
}
