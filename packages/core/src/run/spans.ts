import { sourceOf } from "../graph/input.ts";
import { endOffset, startOffset } from "./offsets.ts";
import { originOf } from "./outside.ts";
import type { Run } from "./run.ts";

/** A value, with the offsets of the input that it came from. */
export interface Spanned<T> {
  value: T;
  start: number;
  end: number;
}

/** The source between two positions. For bytes it is a view. */
export function sliceOf(run: Run, start: number, end: number): string | Uint8Array {
  const { bytes } = run;
  if (bytes) return viewOf(bytes, start, end);
  return sourceOf(run.input).slice(startOffset(run, start), endOffset(run, start, end));
}

export function spanOf(run: Run, value: unknown, start: number, end: number): Spanned<unknown> {
  const offset = originOf(run);
  return {
    value,
    start: offset + startOffset(run, start),
    end: offset + endOffset(run, start, end),
  };
}

/** A plain view, even of a `Buffer`, whose `slice` would not copy. */
export function viewOf(bytes: Uint8Array, start: number, end: number): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset + start, end - start);
}
