import { isDeepStrictEqual } from "node:util";
import type { Diagnostic, Parser, Result } from "pairsec";
import { print } from "pairsec";
import { parse as parseToml } from "smol-toml";
import { show } from "../grammars/spec.ts";

/** How a result differs from that of another reading of the input, if it does. */
export type Opinion = (input: string | Uint8Array, result: Result<unknown>) => string | undefined;

function attempt(read: () => unknown): { ok: boolean; value: unknown } {
  try {
    return { ok: true, value: read() };
  } catch (error) {
    return { ok: false, value: (error as Error).message };
  }
}

export const byJsonParse: Opinion = (input, result) => {
  const other = attempt(() => JSON.parse(input as string));
  const agrees = result.ok ? other.ok && isDeepStrictEqual(result.value, other.value) : !other.ok;
  return agrees ? undefined : `pairsec: ${show(result)}\nJSON.parse: ${show(other)}`;
};

/** smol-toml lets through lone surrogates, integers beyond 64 bits, and whatever `Date` can read. */
function isStricterThanSmolToml(text: string, { start, message, found }: Diagnostic): boolean {
  const line = text.slice(text.lastIndexOf("\n", start - 1) + 1, start + 11);
  return found.startsWith('"\\ud') || /64/.test(message) || /\d{4}-|\d\d:/.test(line);
}

/** smol-toml refuses `b.d = 1` under `[a]` after `[a.b.c]`. Python's tomllib and the example take it. */
function extendsImpliedTable(text: string): boolean {
  return /\[[^\n]*\.([\w-]+)\.[^\n]*\].*\n *\1\./s.test(text);
}

export const bySmolToml: Opinion = (input, result) => {
  if (!result.ok && isStricterThanSmolToml(input as string, result.errors[0])) return undefined;
  // It also drops a quote between a line-ending backslash and the closing quotes.
  if (/\\\s+""""/.test(input as string)) return undefined;
  // TOML lets a parser keep a CRLF in a string, as it does, or make it LF, as the example does.
  const text = (input as string).replace(/(?<!\r)\r\n/g, "\n");
  const other = attempt(() => parseToml(text, { integersAsBigInt: true }));
  if (
    result.ok &&
    /redefine/.test(other.ok ? "" : String(other.value)) &&
    extendsImpliedTable(text)
  )
    return undefined;
  if (
    result.ok
      ? other.ok && show(withoutDates(result.value)) === show(withoutDates(other.value))
      : !other.ok
  )
    return undefined;
  return `pairsec: ${show(result)}\nsmol-toml: ${show(other)}`;
};

/** The two parsers hold dates in different forms. */
function withoutDates(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(withoutDates);
  if (![Object.prototype, null].includes(Object.getPrototypeOf(value))) return "a date";
  return Object.entries(value).map(([key, field]) => [key, withoutDates(field)]);
}

/** For a format with one spelling of each value: what parses must print back byte for byte. */
export function byPrinting<T>(parser: Parser<T, Uint8Array>): Opinion {
  return (input, result) => {
    const printed = result.ok ? print(parser, result.value as T) : undefined;
    return !printed || (printed.ok && show(printed.value) === show(input))
      ? undefined
      : `it prints as ${show(printed)}`;
  };
}
