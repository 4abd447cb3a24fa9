import assert from "node:assert/strict";
import { DateTime } from "@pairsec/examples/toml/value.ts";
import { parse, TomlDate } from "smol-toml";
import { type Contestant, megabytes, type Suite } from "../../src/suite.ts";
import { inputs } from "./inputs.ts";

/** Evens out how the two libraries represent dates, integers and tables. */
function comparable(value: unknown): unknown {
  if (value instanceof DateTime) return comparable(new TomlDate(value.text));
  if (value instanceof Date) return value.toISOString();
  if (typeof value === "bigint") return Number(value);
  if (Array.isArray(value)) return value.map(comparable);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [key, comparable(member)]),
  );
}

// smol-toml gives the expected value too, so for its own runs the check shows only that they agree.
const expected = (text: string): unknown => comparable(parse(text, { integersAsBigInt: true }));

function contestant(load: () => Promise<(text: string) => unknown>): Contestant<string> {
  return async (text) => {
    const read = await load();
    return {
      run: () => read(text),
      check: (result) => assert.deepEqual(comparable(result), expected(text)),
    };
  };
}

export const suite: Suite<string> = {
  inputs,
  fromFile: (bytes) => bytes.toString(),
  size: megabytes,
  unit: "MB",
  expected,
  contestants: {
    compiled: contestant(async () => {
      const { compile } = await import("pairsec/compile");
      const parser = compile((await import("@pairsec/examples/toml/grammar.ts")).toml);
      return (text) => parser.parseOrThrow(text);
    }),
    interpreted: contestant(async () => {
      const { toml } = await import("@pairsec/examples/toml/grammar.ts");
      return (text) => toml.parseOrThrow(text);
    }),
    // With its defaults, which make numbers of integers: less work than the example's bigints.
    "smol-toml": contestant(async () => parse),
  },
  targets: [
    { of: "compiled", to: "smol-toml", atLeast: 1 },
    { of: "interpreted", to: "smol-toml" },
  ],
};
