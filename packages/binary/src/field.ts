import type { Parser } from "@pairsec/core";
import { fieldNode, parserOf } from "@pairsec/core/build";
import type { FieldFormat } from "@pairsec/core/graph";

/** A parser that reads its value straight from the bytes. Errors call it `label`. */
export function field<T>(label: string, format: FieldFormat): Parser<T, Uint8Array> {
  return parserOf(fieldNode(label, format));
}
