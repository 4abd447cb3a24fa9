import type { FieldFormat } from "../../graph/field.ts";
import type { FieldNode } from "../../graph/node.ts";
import { halt } from "../../run/faults.ts";
import { FAIL, type Run, type Step } from "../../run/run.ts";
import { paddingAt } from "../../run/window-start.ts";
import { type Decode, decoderOf } from "../bytes/decode.ts";
import { refuseBytes, truncated } from "../bytes/faults.ts";
import { isPadded } from "../bytes/numbers.ts";
import { firstInvalid } from "../bytes/utf8.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { explainLeaf } from "../usual.ts";

const make: Maker<FieldNode> = /* @__PURE__ */ defineKind("field", {
  match: fieldStep,
  explain: explainLeaf,
});

export function fieldNode(label: string, format: FieldFormat): FieldNode {
  return make({ kind: "field", label, format });
}

function fieldStep({ label, format }: FieldNode, keep: boolean): Step {
  switch (format.type) {
    case "uint":
    case "int":
    case "float":
      return fixedStep(label, format, keep);
    case "leb128":
      return lebStep(label, format);
    case "magic":
      return magicStep(label, format.bytes);
    case "align":
      return alignStep(label, format.multiple);
    case "bytes":
      return restStep(decoderOf(format), keep);
    case "utf8":
      return utf8Step(decoderOf(format));
    case "cstring":
      return cstringStep(label, decoderOf(format));
  }
}

function fixedStep(
  label: string,
  format: Extract<FieldFormat, { size: number }>,
  keep: boolean,
): Step {
  const { type, size, littleEndian } = format;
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
  const decode = decoderOf(format);
  return (run: Run, pos: number): number => {
    const end = pos + size;
    if (end > run.end) return truncated(run, pos, label, size);
    if (keep) run.value = decode(run.bytes as Uint8Array, pos, end);
    return end;
  };
}

function lebStep(label: string, format: Extract<FieldFormat, { type: "leb128" }>): Step {
  const { signed, bits, padded } = format;
  const decode = decoderOf(format);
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

function magicStep(label: string, wanted: Uint8Array): Step {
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

function alignStep(label: string, multiple: number): Step {
  return (run: Run, pos: number): number => {
    const size = paddingAt(run, pos, multiple);
    if (pos + size > run.end) return truncated(run, pos, label, size);
    run.value = undefined;
    return pos + size;
  };
}

function restStep(decode: Decode, keep: boolean): Step {
  return (run: Run, pos: number): number => {
    if (keep) run.value = decode(run.bytes as Uint8Array, pos, run.end);
    return run.end;
  };
}

function utf8Step(decode: Decode): Step {
  return (run: Run, pos: number): number => {
    run.value = decode(run.bytes as Uint8Array, pos, run.end);
    return run.value === undefined ? notText(run, pos, run.end) : run.end;
  };
}

function cstringStep(label: string, decode: Decode): Step {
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
