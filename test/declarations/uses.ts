// A user's module, which test/declarations.test.ts checks against the packed package on each
// TypeScript, with `exactOptionalPropertyTypes` and without. It is never run.
import { eof, type Infer, integer, type Parser, type Printed, primitive, print } from "pairsec";
import { restBytes, u8, uleb128 } from "pairsec/binary";
import { arg, commands } from "pairsec/commands";
import { compile } from "pairsec/compile";
import { disjoint } from "pairsec/inspect";
import { stream } from "pairsec/stream";
import { token } from "pairsec/tokens";

type Same<A, B> = [A, B, keyof A, keyof B] extends [B, A, keyof B, keyof A] ? true : false;
declare function typeOf<A>(value: A): { is<B>(...proof: Same<A, B> extends true ? [] : [1]): void };
declare function yieldOf<P>(parser: P): ReturnType<typeof typeOf<Infer<P>>>;

// @ts-expect-error the comparison can fail
yieldOf(integer).is<number | bigint>();

// Fresh bytes go wherever the platform takes bytes.
const printed = print(compile(u8), 1);
if (printed.ok) {
  new Blob([printed.value]);
  new Response(printed.value.subarray(1));
  crypto.subtle.digest("SHA-256", printed.value);
}
const verdict = disjoint(u8, restBytes);
if (verdict.verdict === "overlap") new Blob([verdict.example]);

// Other output keeps its type, and so does code that is generic in it.
typeOf(print(integer, 1)).is<Printed<string>>();
typeOf(print("a", "a")).is<Printed<string>>();
typeOf(print(eof, undefined)).is<Printed<unknown>>();
export const bytes: Printed<Uint8Array> = print<number, Uint8Array>(u8, 1);
export const write = <T, I>(parser: Parser<T, I>, value: T): Printed<I> => print(parser, value);
export function blobOf<T>(parser: Parser<T, Uint8Array>, value: T): Blob | undefined {
  const output = print(parser, value);
  return output.ok ? new Blob([output.value]) : undefined;
}

// Any bytes are still input.
u8.parse(new Uint8Array(new SharedArrayBuffer(1)));
stream(u8, new Blob([]).stream(), { maxItemSize: undefined });

// An option that is `undefined` gives the type that leaving it out does.
integer.parse("1", { maxDepth: undefined });
token("n").parse({
  source: "n",
  tokens: [{ kind: "n", text: "n", start: 0, end: 1, categories: undefined }],
  errors: undefined,
});
yieldOf(uleb128({ bits: undefined })).is<number>();
typeOf(
  primitive({
    name: "length",
    input: undefined,
    parse: (text, start) => ({ value: text.trim().length, end: start }),
  }),
).is<Parser<number>>();
yieldOf(commands({ go: { args: undefined, flags: undefined } })).is<{ kind: "go" }>();
yieldOf(
  commands({ go: { args: { n: arg.int({ optional: undefined, default: undefined }) } } }),
).is<{
  kind: "go";
  n: number;
}>();

// Arguments that may not be declared may not be there.
declare const flags: { v: ReturnType<typeof arg.switch<false>> } | undefined;
yieldOf(commands({ go: { flags } })).is<{ kind: "go"; v?: boolean | undefined }>();
