import { readFileSync } from "node:fs";
import { engines } from "@pairsec/testing";
import * as pairsec from "pairsec";
import { describe, expect, test } from "vitest";

const page = readFileSync(new URL("../docs/combinators.md", import.meta.url), "utf8");
const rows = page
  .split("\n")
  .filter((line) => line.startsWith("| ") && !line.includes("| Grammar |"))
  .map((line) =>
    line
      .split("|")
      .slice(2, 6)
      .map((cell) => cell.trim().replaceAll("`", "")),
  );

const evaluate = (code) =>
  new Function(...Object.keys(pairsec), `return ${code};`)(...Object.values(pairsec));

describe.each(engines)("%s", (_, on) => {
  test.each(rows)("%s on %s", (grammar, input, value, rest) => {
    const text = evaluate(input);
    const result = on(evaluate(grammar)).parsePrefix(text);
    const shown = value === "fails" ? value : [evaluate(value), evaluate(rest)];
    expect(result.ok ? [result.value, text.slice(result.end)] : "fails").toEqual(shown);
  });
});
