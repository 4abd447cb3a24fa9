import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { chain, integer, recover, regex, rule, sepBy, succeed } from "@pairsec/core";
import { engines } from "@pairsec/testing";
import { describe, expect, test } from "vitest";

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");

describe.each(engines)("%s", (_, on) => {
  test.each(["1,2", "1,?"])("a parser keeps no value from reading %s", async (input) => {
    const values = [];
    const boxed = integer.map((n) => {
      const box = { n };
      values.push(new WeakRef(box));
      return box;
    });
    const item = rule("item", () => chain(boxed, succeed), { memo: true });
    const parser = on(sepBy(recover(item, { until: ",", fallback: () => null }), ","));
    parser.parse(input);
    // A WeakRef holds its target until the current job ends.
    await new Promise((resolve) => setTimeout(resolve));
    collect();
    expect(values.length).toBeGreaterThan(0);
    expect(values.filter((value) => value.deref())).toEqual([]);
    expect(parser.parse("3").ok).toBe(true);
  });

  test("a failed prefix keeps its text only until the next collection", async () => {
    const used = () => {
      collect();
      return process.memoryUsage().heapUsed;
    };
    const before = used();
    expect(on(integer).parsePrefix("a\n".repeat(2e7), { start: 2 }).ok).toBe(false);
    await new Promise((resolve) => setTimeout(resolve));
    expect(used() - before).toBeLessThan(2e7);
  });

  test("the regex engine keeps no large input", () => {
    const parser = on(regex(/a+\b/));
    for (const tail of ["", "?"]) {
      parser.parse("a".repeat(100_000) + tail);
      expect(RegExp.input.length).toBeLessThan(1000);
    }
  });
});
