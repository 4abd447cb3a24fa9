/** How a value lies in bytes. */
export type FieldFormat =
  /** A bigint when it is an integer of 8 bytes. */
  | {
      readonly type: "uint" | "int" | "float";
      readonly size: number;
      readonly littleEndian: boolean;
    }
  | {
      readonly type: "leb128";
      readonly signed: boolean;
      readonly bits: number;
      readonly padded: boolean;
    }
  | { readonly type: "magic"; readonly bytes: Uint8Array }
  /** Padding, up to a multiple of so many bytes from the start of the window. */
  | { readonly type: "align"; readonly multiple: number }
  /** `bytes` and `utf8` take the rest of the window. */
  | { readonly type: "bytes" | "utf8" | "cstring" };

/** A LEB128 of more bits than a number holds exactly is a bigint. */
export const MOST_NUMBER_BITS = 53;

/** Whether a field yields a bigint. */
export function isBigField(format: FieldFormat): boolean {
  if (format.type === "leb128") return format.bits > MOST_NUMBER_BITS;
  return (format.type === "uint" || format.type === "int") && format.size === 8;
}
