import { sourceOf } from "../graph/input.ts";
import { joined } from "./gaps.ts";
import { endOffset, startOffset } from "./offsets.ts";
import { originOf } from "./outside.ts";
import type { Gap, Run } from "./run.ts";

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

/** Ends the extent that was opened at `pos`, when `outer` stood, and puts its offsets in `target`. */
export function closeExtent(
  run: Run,
  outer: Gap | undefined,
  target: unknown,
  pos: number,
  end: number,
): unknown {
  const own = run.gap as Gap;
  const isEmpty = own.lead >= end;
  const first = isEmpty ? pos : own.lead;
  const last = isEmpty ? pos : own.end === end ? own.start : end;
  const offset = originOf(run);
  (target as Spanned<unknown>).start = offset + startOffset(run, first);
  (target as Spanned<unknown>).end = offset + endOffset(run, first, last);
  run.gap = joined(outer, own, pos);
  return target;
}

/** A plain view, even of a `Buffer`, whose `slice` would not copy. */
export function viewOf(bytes: Uint8Array, start: number, end: number): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset + start, end - start);
}
