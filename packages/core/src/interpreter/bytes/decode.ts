import { type FieldFormat, isBigField } from "../../graph/field.ts";
import { viewOf } from "../../run/spans.ts";
import { fixedDecoder, lebDecoder } from "./numbers.ts";
import { decodeUtf8 } from "./utf8.ts";

/** The value of a field that lies from `start` to `end`; `undefined` if that is not valid. */
export type Decode = (bytes: Uint8Array, start: number, end: number) => unknown;

/** What a field's bytes mean, once its extent is known. Both engines ask this. */
export function decoderOf(format: FieldFormat): Decode {
  switch (format.type) {
    case "uint":
    case "int":
    case "float":
      return fixedDecoder(format.type, format.size, format.littleEndian);
    case "leb128":
      return lebDecoder(format.signed, format.bits, format.padded, isBigField(format));
    case "magic":
    case "align":
      return (): undefined => undefined;
    case "bytes":
      return viewOf;
    case "utf8":
      return decodeUtf8;
    case "cstring":
      return decodeCstring;
  }
}

function decodeCstring(bytes: Uint8Array, start: number, end: number): string | undefined {
  return decodeUtf8(bytes, start, end - 1);
}
