import { sourceOf } from "../graph/input.ts";
import type { CaptureNode, Node } from "../graph/node.ts";
import { endOffset, startOffset } from "../graph/offsets.ts";
import type { Prepare, Run, Step } from "../graph/run.ts";

/** A value, with the offsets of the input that it came from. */
export interface Spanned<T> {
  value: T;
  start: number;
  end: number;
}

/** The source between two positions. For bytes it is a view, and a plain one even of a `Buffer`. */
export function sliceOf(run: Run, start: number, end: number): string | Uint8Array {
  const { bytes } = run;
  if (bytes) return new Uint8Array(bytes.buffer, bytes.byteOffset + start, end - start);
  return sourceOf(run.input).slice(startOffset(run, start), endOffset(run, start, end));
}

export function spanOf(run: Run, value: unknown, start: number, end: number): Spanned<unknown> {
  const offset = run.stream ? run.stream.offset : 0;
  return {
    value,
    start: offset + startOffset(run, start),
    end: offset + endOffset(run, start, end),
  };
}

export function captureStep(node: Node, keep: boolean, prepare: Prepare): Step {
  const isSpan = (node as CaptureNode).as === "span";
  const inner = prepare((node as CaptureNode).inner, keep && isSpan);
  if (!keep) return inner;
  return (run: Run, pos: number): number => {
    const end = inner(run, pos);
    if (end >= 0) run.value = isSpan ? spanOf(run, run.value, pos, end) : sliceOf(run, pos, end);
    return end;
  };
}
