import { describe } from "../diagnostics/describe.ts";
import { MOST_NUMBER_BITS } from "../graph/field.ts";
import { isBytes } from "../graph/input.ts";
import type { FieldNode } from "../graph/node.ts";
import { paddingAfter } from "../run/window-start.ts";
import { decline, refuseValue } from "./decline.ts";
import { Job, type Put } from "./job.ts";
import type { Sink } from "./sink.ts";
import { writeUtf8 } from "./utf8.ts";

export function fieldPut({ format, label }: FieldNode): Put {
  switch (format.type) {
    case "uint":
    case "int": {
      const { type, size, littleEndian } = format;
      return integerPut(label, type === "int", size * 8, integerWriter(size, littleEndian));
    }
    case "leb128": {
      const write = format.bits > MOST_NUMBER_BITS ? writeBigLeb : writeLeb;
      const { signed, bits } = format;
      return integerPut(label, signed, bits, (sink, value) => write(sink, value as never, signed));
    }
    case "float":
      return floatPut(label, format.size, format.littleEndian);
    case "magic":
      return (job: Job, value: unknown): boolean =>
        value === undefined ? job.write(format.bytes) : decline(job, "undefined", value);
    case "align":
      return (job: Job, value: unknown): boolean =>
        value === undefined ? writePadding(job, format.multiple) : decline(job, "undefined", value);
    case "bytes":
      return (job: Job, value: unknown): boolean =>
        isBytes(value) ? job.write(value) : decline(job, "a Uint8Array", value);
    case "utf8":
    case "cstring":
      return textPut(format.type === "cstring");
  }
}

/** The bytes of a value in a field, or `undefined` if it has no place there. */
export function encodeField(node: FieldNode, value: unknown): Uint8Array | undefined {
  const job = new Job({ medium: "bytes", isTree: false }, 0, {
    avoidsEnd: false,
    trustsContext: false,
  });
  return fieldPut(node)(job, value) ? job.bytes.slice(0, job.length) : undefined;
}

export function writePadding(job: Job, multiple: number): boolean {
  const start = job.extend(paddingAfter(job.length - job.windowStart, multiple));
  // A branch that was given up may have written there.
  job.bytes.fill(0, start, job.length);
  job.alignments++;
  return true;
}

type WriteInteger = (sink: Sink, value: number & bigint) => void;

function integerPut(label: string, signed: boolean, bits: number, write: WriteInteger): Put {
  const least = signed ? -(1n << BigInt(bits - 1)) : 0n;
  const most = least + (1n << BigInt(bits)) - 1n;
  const isBig = bits > MOST_NUMBER_BITS;
  const range = `${label} holds ${isBig ? "bigints" : "whole numbers"} from ${least} to ${most}`;
  const refuse = (job: Job, value: unknown): false =>
    typeof value === "number" || typeof value === "bigint"
      ? refuseValue(job, `${range}, not ${describe(value)}`, value)
      : decline(job, label, value);
  if (isBig) {
    return (job: Job, value: unknown): boolean => {
      if (typeof value !== "bigint" || value < least || value > most) return refuse(job, value);
      write(job, value as never);
      return true;
    };
  }
  const [min, max] = [Number(least), Number(most)];
  return (job: Job, value: unknown): boolean => {
    const fits = typeof value === "number" && value >= min && value <= max;
    // A negative zero would read back as 0.
    if (!fits || Math.floor(value) !== value || Object.is(value, -0)) return refuse(job, value);
    write(job, value as never);
    return true;
  };
}

// `extend` may replace the sink's buffer, so each of these calls it before it names one.
function integerWriter(size: number, littleEndian: boolean): WriteInteger {
  if (size === 8) {
    return (sink: Sink, value: bigint): void => {
      const at = sink.extend(8);
      sink.view.setBigUint64(at, value, littleEndian);
    };
  }
  return (sink: Sink, value: number): void => {
    const at = sink.extend(size);
    const { bytes } = sink;
    for (let index = 0; index < size; index++)
      bytes[littleEndian ? at + index : at + size - 1 - index] = value >> (index * 8);
  };
}

function writeLeb(sink: Sink, value: number, signed: boolean): void {
  for (let rest = value, isLast = false; !isLast; ) {
    const low = rest & 127;
    rest = Math.floor(rest / 128);
    isLast = rest === (signed && low > 63 ? -1 : 0);
    const at = sink.extend(1);
    sink.bytes[at] = isLast ? low : low | 128;
  }
}

function writeBigLeb(sink: Sink, value: bigint, signed: boolean): void {
  let rest = value;
  // Until what is left fits a number, no byte is the last.
  for (; !Number.isSafeInteger(Number(rest)); rest >>= 7n) {
    const at = sink.extend(1);
    sink.bytes[at] = Number(rest & 127n) | 128;
  }
  writeLeb(sink, Number(rest), signed);
}

function floatPut(label: string, size: number, littleEndian: boolean): Put {
  return (job: Job, value: unknown): boolean => {
    if (typeof value !== "number") return decline(job, label, value);
    if (size === 4 && !Object.is(Math.fround(value), value))
      return refuseValue(job, `${label} cannot hold ${value} exactly; use Math.fround`, value);
    const at = job.extend(size);
    if (size === 4) job.view.setFloat32(at, value, littleEndian);
    else job.view.setFloat64(at, value, littleEndian);
    return true;
  };
}

function textPut(isTerminated: boolean): Put {
  return (job: Job, value: unknown): boolean => {
    if (typeof value !== "string") return decline(job, "a string", value);
    if (isTerminated && value.includes("\0"))
      return refuseValue(job, "a cstring cannot hold a zero byte", value);
    return (
      writeUtf8(job, isTerminated ? `${value}\0` : value) ||
      refuseValue(job, "UTF-8 cannot hold a lone surrogate", value)
    );
  };
}
