import {
  FAIL,
  type FieldFormat,
  type FieldNode,
  halt,
  type Node,
  type Run,
  type Step,
} from "@pairsec/core/internal";
import { isPadded } from "./decode.ts";
import { refuseBytes, truncated } from "./faults.ts";
import { firstInvalid } from "./utf8.ts";

export function fixedStep(node: Node, keep: boolean): Step {
  const { format, label, decode } = node as FieldNode;
  const { type, size, littleEndian } = format as Extract<FieldFormat, { size: number }>;
  // The commonest fields are read here, which saves a call.
  if (type === "uint" && size <= 2) {
    const [high, low] = littleEndian ? [1, 0] : [0, 1];
    return (run: Run, pos: number): number => {
      if (pos + size > run.end) return truncated(run, pos, label, size);
      const bytes = run.bytes as Uint8Array;
      run.value = size === 1 ? bytes[pos] : (bytes[pos + high] << 8) | bytes[pos + low];
      return pos + size;
    };
  }
  return (run: Run, pos: number): number => {
    const end = pos + size;
    if (end > run.end) return truncated(run, pos, label, size);
    if (keep) run.value = decode(run.bytes as Uint8Array, pos, end);
    return end;
  };
}

export function lebStep(node: Node): Step {
  const { format, label, decode } = node as FieldNode;
  const { signed, bits, padded } = format as FieldFormat & { type: "leb128" };
  const most = Math.ceil(bits / 7);
  const invalid = (run: Run, start: number, end: number, isTooLong: boolean): number => {
    if (!run.log) return FAIL;
    const isJustPadded =
      !isTooLong && !padded && isPadded(run.bytes as Uint8Array, start, end, signed);
    const fault = isJustPadded
      ? "is padded; only its shortest form is allowed"
      : `does not fit in ${bits} bits`;
    return refuseBytes(run, `${label} ${fault}`, start, end);
  };
  return (run: Run, pos: number): number => {
    const bytes = run.bytes as Uint8Array;
    let end = pos;
    do {
      if (end - pos === most) return invalid(run, pos, end, true);
      if (end === run.end) return truncated(run, pos, label, end - pos + 1);
    } while (bytes[end++] > 127);
    run.value = decode(bytes, pos, end);
    return run.value === undefined ? invalid(run, pos, end, false) : end;
  };
}

export function magicStep(node: Node): Step {
  const { format, label } = node as FieldNode;
  const wanted = (format as FieldFormat & { type: "magic" }).bytes;
  const { length } = wanted;
  return (run: Run, pos: number): number => {
    const bytes = run.bytes as Uint8Array;
    for (let index = 0; index < length; index++) {
      if (pos + index === run.end) return truncated(run, pos, label, length);
      if (bytes[pos + index] !== wanted[index]) return FAIL;
    }
    run.value = undefined;
    return pos + length;
  };
}

export function restStep(node: Node, keep: boolean): Step {
  const { decode } = node as FieldNode;
  return (run: Run, pos: number): number => {
    if (keep) run.value = decode(run.bytes as Uint8Array, pos, run.end);
    return run.end;
  };
}

export function utf8Step(node: Node): Step {
  const { decode } = node as FieldNode;
  return (run: Run, pos: number): number => {
    run.value = decode(run.bytes as Uint8Array, pos, run.end);
    return run.value === undefined ? notText(run, pos, run.end) : run.end;
  };
}

export function cstringStep(node: Node): Step {
  const { label, decode } = node as FieldNode;
  return (run: Run, pos: number): number => {
    const bytes = run.bytes as Uint8Array;
    let zero = pos;
    while (zero < run.end && bytes[zero] !== 0) zero++;
    if (zero === run.end) return truncated(run, pos, label, "a zero byte");
    run.value = decode(bytes, pos, zero + 1);
    return run.value === undefined ? notText(run, pos, zero) : zero + 1;
  };
}

function notText(run: Run, start: number, end: number): number {
  if (!run.log) return FAIL;
  const at = firstInvalid(run.bytes as Uint8Array, start, end);
  if (at === end) halt(run, start, "too many bytes for one string");
  return refuseBytes(run, "invalid UTF-8", at, at + 1);
}
