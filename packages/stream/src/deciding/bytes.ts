import type { FieldFormat, FieldNode, Node, WindowNode } from "@pairsec/core/graph";
import {
  type Prepare,
  paddingAt,
  plainLayer,
  type Run,
  type Step,
  standInFor,
} from "@pairsec/core/layers";
import { UNDECIDED, viewOf, withFinalEnd } from "./view.ts";

export function decidedField({ format }: FieldNode, step: Step): Step {
  return (run: Run, pos: number): number => {
    if (wantsMore(format, run, pos)) meetEnd(run);
    return step(run, pos);
  };
}

/** A stream is decoded unless its item is seen to read bytes, and a callback can hide that. */
function bytesIn({ bytes }: Run): Uint8Array {
  if (bytes) return bytes;
  throw new TypeError(
    "stream took this item for a text parser; begin it with a byte parser, such as bytes(0)",
  );
}

/** Whether a field at `pos` would read on past the end. */
function wantsMore(format: FieldFormat, run: Run, pos: number): boolean {
  const bytes = bytesIn(run);
  const { end } = run;
  const left = end - pos;
  switch (format.type) {
    case "uint":
    case "int":
    case "float":
      return left < format.size;
    case "leb128":
      return left * 7 < format.bits && bytes.subarray(pos, end).every((byte) => byte > 127);
    case "magic":
      return (
        left < format.bytes.length &&
        bytes.subarray(pos, end).every((byte, index) => byte === format.bytes[index])
      );
    case "align":
      return left < paddingAt(run, pos, format.multiple);
    case "cstring":
      return !bytes.subarray(pos, end).includes(0);
    case "bytes":
    case "utf8":
      return true;
  }
}

/** Something wants more than the input, or the current window, holds. */
function meetEnd(run: Run): void {
  const view = viewOf(run);
  if (view.isOpen) throw UNDECIDED;
  // The outcome stands, but an error says whether it was the window or the input that ran out.
  if (run.log) view.touchedEnd = true;
}

/** A window waits until all of it has arrived. What is inside then sees an end that is final. */
export function decidedWindow(node: WindowNode, keep: boolean, prepare: Prepare): Step {
  // A fixed length is not read from the input, so it must not enter the log as a match.
  const readLength =
    node.length.kind === "succeed"
      ? plainLayer(node.length, true, prepare)
      : prepare(node.length, true);
  const length = standInFor(node.length);
  const inner = standInFor(node.inner);
  return plainLayer({ ...node, length, inner }, keep, (child: Node, keepChild: boolean): Step => {
    if (child === length) return awaitedLength(readLength);
    return child === inner ? enclosed(prepare(node.inner, keepChild)) : prepare(child, keepChild);
  });
}

function awaitedLength(step: Step): Step {
  return (run: Run, pos: number): number => {
    const start = step(run, pos);
    if (start < 0) return start;
    const size = typeof run.value === "bigint" ? Number(run.value) : (run.value as number);
    if (Number.isInteger(size) && start + size > run.end) meetEnd(run);
    return start;
  };
}

function enclosed(inner: Step): Step {
  const step = withFinalEnd(inner);
  return (run: Run, pos: number): number => {
    const view = viewOf(run);
    const { touchedEnd } = view;
    const { log } = run;
    const recovered = log?.recovered;
    const isFlush = run.end === bytesIn(run).length;
    let isClean = false;
    try {
      const end = step(run, pos);
      isClean = end === run.end && log?.recovered === recovered;
      return end;
    } finally {
      // Only an error in a window that ends with the input can depend on what follows.
      if (!isFlush || isClean) view.touchedEnd = touchedEnd;
    }
  };
}
