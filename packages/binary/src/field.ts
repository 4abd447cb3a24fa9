import { type FieldFormat, type Layer, parserOf } from "@pairsec/core/internal";
import type { Parser } from "pairsec";
import type { Decode } from "./interpreter/decode.ts";

/** A parser that reads its value straight from the bytes. Errors call it `label`. */
export function field<T>(
  label: string,
  format: FieldFormat,
  decode: Decode,
  interpret: Layer,
): Parser<T, Uint8Array> {
  return parserOf({ kind: "field", label, format, decode, interpret });
}
