import { GrammarError } from "../graph/grammar-error.ts";
import type { Tokens } from "../graph/input.ts";
import type { PrimitiveNode } from "../graph/node.ts";
import type { Rejection } from "../graph/rejection.ts";
import { primitiveNode } from "../interpreter/kinds/primitive.ts";
import { parserOf } from "../parser/parser.ts";
import type { Parser } from "../parser/types.ts";

type Inputs = { text: string; bytes: Uint8Array; tokens: Tokens };

/** What `primitive` needs to know of a matcher. */
export interface PrimitiveSpec<T, Kind extends "text" | "bytes" | "tokens" = "text"> {
  /** What errors say was expected, and what diagrams show. */
  name: string;
  /** Matches at `start`, reading no further than `end`. For tokens, both are indices of tokens. */
  parse: (input: Inputs[Kind], start: number, end: number) => { value: T; end: number } | undefined;
  /** Spells a value. Without it, the primitive cannot be printed. */
  print?: ((value: T) => Inputs[Kind] | Rejection) | undefined;
  /** For `complete`: given the text from its start to the cursor, the texts that could replace it. */
  complete?: ((typed: string) => readonly string[]) | undefined;
  /** `"text"` by default. */
  input?: Kind | undefined;
  /** How far past its end, or its start when it fails, it may read. A stream waits for that much. */
  lookahead?: number | undefined;
}

/**
 * Makes a parser of a function of your own, for what the combinators cannot say.
 *
 * It consumes up to the `end` that `parse` returns, and yields its `value`. Where `parse` returns
 * `undefined` it fails, expecting `name`.
 *
 * @example
 * ```ts
 * const column = primitive({
 *   name: "column",
 *   parse: (text, start) => ({ value: start - text.slice(0, start).lastIndexOf("\n"), end: start }),
 * });
 * preceded(spaces, column).parseOrThrow("\n  "); // => 3
 * ```
 */
export function primitive<T>(spec: PrimitiveSpec<T> & { input: undefined }): Parser<T>;
export function primitive<T, Kind extends "text" | "bytes" | "tokens" = "text">(
  spec: PrimitiveSpec<T, Kind>,
): Parser<T, Inputs[Kind]>;
export function primitive<T, Kind extends "text" | "bytes" | "tokens" = "text">(
  spec: PrimitiveSpec<T, Kind>,
): Parser<T, Inputs[Kind]> {
  const { name, parse, print, complete, input = "text", lookahead } = spec;
  if (typeof name !== "string" || typeof parse !== "function")
    throw new GrammarError("primitive needs a name and a parse function");
  if (!["text", "bytes", "tokens"].includes(input))
    throw new GrammarError(`primitive "${name}": input must be "text", "bytes" or "tokens"`);
  if (lookahead !== undefined && !(lookahead >= 0))
    throw new GrammarError(`primitive "${name}": lookahead must be 0 or more`);
  return parserOf(
    primitiveNode({
      label: name,
      reads: input,
      parse: parse as PrimitiveNode["parse"],
      print: print as PrimitiveNode["print"],
      complete,
      lookahead,
    }),
  );
}
