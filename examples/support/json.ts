import { jsonString } from "./output.ts";

/** Deeper levels are not indented further, or the output would grow with the square of the depth. */
const MOST_INDENTED = 100;

/** The lines of `root` as JSON. It uses no stack, as a chain of operators may be of any depth. */
export function* jsonLines(root: unknown): Generator<string> {
  const pending: (string | { head: string; value: unknown; tail: string; depth: number })[] = [
    { head: "", value: root, tail: "", depth: 0 },
  ];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") {
      yield next;
      continue;
    }
    const { head, value, tail, depth } = next;
    const margin = "  ".repeat(Math.min(depth, MOST_INDENTED));
    const entries = Object.entries(typeof value === "object" ? (value ?? {}) : {}).filter(
      ([, field]) => field !== undefined || Array.isArray(value),
    );
    if (!entries.length) {
      const text =
        typeof value === "string" ? jsonString(value) : (JSON.stringify(value) ?? "null");
      yield margin + head + text + tail;
      continue;
    }
    const isList = Array.isArray(value);
    yield margin + head + (isList ? "[" : "{");
    pending.push(margin + (isList ? "]" : "}") + tail);
    for (const [index, [key, field]] of entries.reverse().entries()) {
      const name = isList ? "" : `${jsonString(key)}: `;
      pending.push({ head: name, value: field, tail: index ? "," : "", depth: depth + 1 });
    }
  }
}
