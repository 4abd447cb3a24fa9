import { engines } from "@pairsec/testing";
import * as pairsec from "pairsec";
import { describe, expect, test } from "vitest";
import { tablesOf } from "./docs/markdown.ts";
import { readPage } from "./docs/pages.ts";

const tables = tablesOf(readPage("docs/combinators.md").text).filter(([row]) => "Grammar" in row);

function evaluate(cell: string) {
  const body = `return ${cell.slice(1, -1)};`;
  return new Function(...Object.keys(pairsec), body)(...Object.values(pairsec));
}

test("the page has rows to run", () => {
  expect(tables.flat().length).toBeGreaterThanOrEqual(40);
});

describe.each(engines)("%s", (_, on) => {
  test.each(tables.flat())("$Grammar on $Input", ({ Grammar, Input, Value, Rest }) => {
    const text = evaluate(Input);
    const result = on(evaluate(Grammar)).parsePrefix(text);
    const shown = Value === "fails" ? Value : [evaluate(Value), evaluate(Rest)];
    expect(result.ok ? [result.value, text.slice(result.end)] : "fails").toEqual(shown);
  });
});
