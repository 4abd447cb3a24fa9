import type { Parser } from "pairsec";

/** A kind of input that can be made at any size. */
export interface Shape {
  readonly isValid: boolean;
  /** Makes an input of about `size` bytes. */
  make(size: number): string | Uint8Array;
}

/** A grammar, on one shape of input. */
export interface Case extends Shape {
  readonly grammar: Parser<unknown, never>;
  /** The smaller of the two sizes, if not the usual one. */
  readonly size?: number;
  /** The job, if not to parse the input and report its errors. Gives "accepted" or "reported". */
  readonly read?: (parser: Case["grammar"], input: string | Uint8Array) => string;
}

export const valid = (make: Shape["make"]): Shape => ({ isValid: true, make });
export const invalid = (make: Shape["make"]): Shape => ({ isValid: false, make });

/** `start`, then as many pieces as fill the size, and then `end`. */
export function run(
  start: string,
  piece: string | ((id: string) => string),
  end: string = "",
): (size: number) => string {
  // Each piece has a different id, of one width so that pieces are as long at every size.
  const pieceAt = (index: number): string =>
    typeof piece === "string" ? piece : piece(String(1e6 + index));
  return (size) => {
    const length = Math.ceil(size / pieceAt(0).length);
    return start + Array.from({ length }, (_, index) => pieceAt(index)).join("") + end;
  };
}
