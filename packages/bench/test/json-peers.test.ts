// A peer that skipped part of the job would be faster than it deserves.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { corpus } from "@pairsec/testing";
import { describe, expect, test } from "vitest";

const peers = ["hand-written", "chevrotain", "typescript-parsec", "parsimmon", "peggy", "regexes"];
const folder = corpus("json");

describe.each(peers)("%s", async (peer) => {
  const { parse } = await import(`../suites/json/${peer}.ts`);

  test("gives what JSON.parse gives", () => {
    const text = String.raw` {"__proto__": [-0, 1e2, 9007199254740993, {}, []], "\u00e9\n": null} `;
    expect(parse(text)).toStrictEqual(JSON.parse(text));
  });

  test.each(["", "[1,]", "01", "1.", '"\t"', '"\\x"', '{"a" 1}', "1 1"])("refuses %j", (text) => {
    expect(() => parse(text)).toThrow();
  });

  test.skipIf(!folder)("passes JSONTestSuite (needs PAIRSEC_CORPUS)", () => {
    for (const name of readdirSync(String(folder))) {
      const text = readFileSync(join(String(folder), name), "utf8");
      if (name.startsWith("y_")) expect(parse(text), name).toStrictEqual(JSON.parse(text));
      if (name.startsWith("n_")) expect(() => parse(text), name).toThrow();
    }
  });
});
