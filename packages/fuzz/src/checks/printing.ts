import { GrammarError, measure, print } from "pairsec";
import { type AnyParser, show } from "../grammars/spec.ts";

/**
 * How printing a parsed value breaks its law, if it does. It may refuse: a random grammar is often
 * one-way or ambiguous. `onPrinted` is told when it does not.
 */
export function printingFault(
  parser: AnyParser,
  value: unknown,
  onPrinted: () => void,
): string | undefined {
  const printable = parser as Parameters<typeof print<unknown, string>>[0];
  try {
    const printed = print(printable, value);
    if (!printed.ok) return undefined;
    onPrinted();
    const back = parser.parse(printed.value);
    if (!back.ok || show(defined(back.value)) !== show(defined(value)))
      return `${show(value)} prints as ${show(printed.value)}, which gives ${show(back)}`;
    const length = measure(printable, value);
    return length.ok && length.value === printed.value.length
      ? undefined
      : `${show(printed)} measures ${show(length)}`;
  } catch (error) {
    if (error instanceof GrammarError) return undefined;
    throw error;
  }
}

/** In the law of printing, a missing key equals an `undefined` one, and the offsets of a node do not count. */
function defined(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(defined);
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  const ignored = "kind" in (value as object) ? ["start", "end"] : [];
  const entries = Object.entries(value).filter(
    ([key, field]) => field !== undefined && !ignored.includes(key),
  );
  return Object.fromEntries(entries.map(([key, field]) => [key, defined(field)]));
}
