// Writes any value that a grammar may yield as JSON, however large or deep.

import { escapeControls } from "@pairsec/core/text";
import { Failure } from "./failure.ts";

/** Past this depth, lines are indented no further, or a long chain would take quadratic space. */
const MOST_INDENTED = 64;

interface Open {
  readonly value: object;
  readonly entries: Iterator<readonly [key: unknown, item: unknown]>;
  readonly isArray: boolean;
  count: number;
}

/** With an empty `indent`, the text is one line. */
export function* jsonOf(root: unknown, indent: string): Generator<string> {
  const open: Open[] = [];
  const ancestors = new Set<object>();
  const lineBreak = (): string =>
    indent && `\n${indent.repeat(Math.min(open.length, MOST_INDENTED))}`;

  const begin = (given: unknown): string => {
    const value = hasToJson(given) ? given.toJSON() : given;
    if (typeof value !== "object" || value === null || value instanceof RegExp)
      return scalar(value);
    if (ancestors.has(value))
      throw new Failure("the value contains itself, so JSON cannot hold it");
    ancestors.add(value);
    const isArray = Symbol.iterator in value && !(value instanceof Map && hasTextKeys(value));
    const entries = isArray
      ? Array.from(value as Iterable<unknown>).entries()
      : value instanceof Map
        ? value.entries()
        : Object.entries(value).values();
    open.push({ value, entries, isArray, count: 0 });
    return isArray ? "[" : "{";
  };

  yield begin(root);
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const entry = top.entries.next();
    // Bytes stay on one line.
    const isBytes = ArrayBuffer.isView(top.value);
    if (entry.done) {
      open.pop();
      ancestors.delete(top.value);
      yield (top.count && !isBytes ? lineBreak() : "") + (top.isArray ? "]" : "}");
      continue;
    }
    const [key, item] = entry.value;
    if (item === undefined && !top.isArray) continue;
    const comma = top.count++ ? "," : "";
    const name = top.isArray ? "" : `${scalar(key)}:${indent && " "}`;
    yield comma + (isBytes ? comma && indent && " " : lineBreak()) + name + begin(item);
  }
}

function hasToJson(value: unknown): value is { toJSON(): unknown } {
  return (
    typeof (value as { toJSON?: unknown } | null)?.toJSON === "function" &&
    !ArrayBuffer.isView(value)
  );
}

function hasTextKeys(map: Map<unknown, unknown>): boolean {
  return [...map.keys()].every((key) => typeof key === "string");
}

function scalar(value: unknown): string {
  if (value === undefined || value === null) return "null";
  if (Object.is(value, -0)) return "-0";
  if (typeof value === "boolean" || typeof value === "bigint" || Number.isFinite(value))
    return String(value);
  return escapeControls(JSON.stringify(typeof value === "function" ? "[function]" : String(value)));
}
