import type { Diagnostic } from "../graph/result.ts";
import { hex } from "../text/quote.ts";
import type { Snippet } from "./source-line.ts";

const ROW = 16;

/** The row of bytes in which `error` starts, under the row before it. */
export function hexDump(bytes: Uint8Array, error: Diagnostic): Snippet {
  const start = Math.min(error.start, bytes.length);
  const column = start % ROW;
  const offsets = [start - column - ROW, start - column].filter((offset) => offset >= 0);
  const rows = offsets.map((offset: number): Snippet["rows"][number] => {
    const row = [...bytes.subarray(offset, offset + ROW)];
    const codes = row.map((byte) => hex(byte, 2)).join(" ");
    const ascii = row.map((byte) => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : "."));
    return { margin: hex(offset, 8), text: `${codes.padEnd(ROW * 3)} ${ascii.join("")}` };
  });
  const marked = Math.min(Math.max(error.end - start, 1), ROW - column);
  return { rows, indent: column * 3, width: marked * 3 - 1 };
}
