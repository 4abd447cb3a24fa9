import { describe } from "../../diagnostics/describe.ts";
import { reject } from "../../graph/rejection.ts";
import { refuse } from "../../run/faults.ts";
import { originOf } from "../../run/outside.ts";
import { FAIL, type Run } from "../../run/run.ts";
import { countOf } from "../../text/phrases.ts";

/** Fails with `message` about the bytes from `start` to `end`. It ranks as a failure at `start`. */
export function refuseBytes(run: Run, message: string, start: number, end: number): number {
  const offset = originOf(run);
  return refuse(run, reject(message, { start: offset + start, end: offset + end }), start, start);
}

/** Fails because the input or the window ends before `wanted` is met. */
export function refuseShort(run: Run, pos: number, wanted: string): number {
  const left = run.end - pos;
  const where = run.end < (run.bytes as Uint8Array).length ? " in the window" : "";
  const message = `${wanted} wanted, ${left} ${left === 1 ? "remains" : "remain"}${where}`;
  return refuseBytes(run, message, pos, run.end);
}

/** Fails for a field that is cut short. If nothing at all is left, it is just one more expectation. */
export function truncated(run: Run, pos: number, label: string, wanted: number | string): number {
  if (!run.log || pos === (run.bytes as Uint8Array).length) return FAIL;
  const amount = typeof wanted === "number" ? countOf(wanted, "byte") : wanted;
  return refuseShort(run, pos, `expected ${label}: ${amount}`);
}

/** A length or count as a number, or -1 if it is none. */
export function sizeOf(value: unknown): number {
  const size = typeof value === "bigint" ? Number(value) : (value as number);
  return Number.isInteger(size) && size >= 0 ? size : -1;
}

export function refuseSize(run: Run, noun: string, from: number, at: number): number {
  return run.log ? refuse(run, reject(`invalid ${noun} ${describe(run.value)}`), from, at) : FAIL;
}
