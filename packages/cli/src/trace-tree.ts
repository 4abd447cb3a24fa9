import { locator } from "@pairsec/core";
import { escapeControls, excerpt, hex } from "@pairsec/core/text";
import type { TraceStep } from "@pairsec/inspect";
import { indentOf, paint } from "./output.ts";

const MOST_BYTES = 8;

/** A line for each rule that was entered, with its outcome, under the rule that entered it. */
export function traceTree(steps: readonly TraceStep[], input: string | Uint8Array): string[] {
  // Each attempt is its "enter" step, until the step that answers it takes its place.
  const attempts: TraceStep[] = [];
  const open: number[] = [];
  for (const step of steps) {
    if (step.event === "enter") open.push(attempts.push(step) - 1);
    else attempts[open.pop() as number] = step;
  }

  const locate = locator(input);
  const marks = {
    enter: paint("yellow", "?"),
    match: paint("green", "✓"),
    fail: paint("red", "✗"),
  };
  return attempts.map(({ event, rule, start, end, depth }): string => {
    const { line, column } = locate(start);
    const place = typeof input === "string" ? `${line}:${column}` : `byte ${start}`;
    const matched = event === "match" ? ` ${shown(input, start, end)}` : "";
    return `${indentOf(depth)}${marks[event]} ${escapeControls(rule)} ${paint("dim", place)}${matched}`.trimEnd();
  });
}

function shown(input: string | Uint8Array, start: number, end: number): string {
  if (typeof input === "string") return excerpt(input.slice(start, end));
  const bytes = Array.from(input.subarray(start, Math.min(end, start + MOST_BYTES)), (byte) =>
    hex(byte, 2),
  );
  return `[${bytes.join(" ")}${end - start > MOST_BYTES ? " …" : ""}]`;
}
