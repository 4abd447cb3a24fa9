import { engines, errorOf, refusal } from "@pairsec/testing";
import { repair } from "pairsec/syntax";
import { describe, expect, test } from "vitest";
import { python } from "./grammar.ts";

describe.each(engines)("%s", (_, on) => {
  const parser = on(python);

  // Row 48 of the cases.
  test("an else at the outer margin belongs to the outer if", () => {
    expect(parser.parseOrThrow("if a:\n  if b:\n    c\nelse:\n  d\n").body).toMatchObject([
      { body: [{ kind: "If", orelse: [] }], orelse: [{ kind: "Expr" }] },
    ]);
  });

  // Row 49.
  test("a line between two margins is an error about indentation", () => {
    expect(errorOf(parser.parse("if a:\n    b\n  c\n"))).toMatchObject({
      line: 3,
      message: expect.stringContaining("indentation"),
    });
  });

  test.each([
    ["(a)", "Name"],
    ["(a,)", "Tuple"],
    ["(a for a in b)", "GeneratorExp"],
    ["{}", "Dict"],
    ["{a}", "Set"],
    ["{a: b for a in c}", "DictComp"],
    ["a if b else lambda: c", "IfExp"],
    ["-a ** b", "UnaryOp"],
    ["not a in b", "UnaryOp"],
    ["a[1:]", "Subscript"],
  ])("%s is a %s", (text, kind) => {
    expect(parser.parseOrThrow(text).body).toMatchObject([{ value: { kind } }]);
  });
});

test.each([
  ["  else", "end  else"],
  ["def", "--ef"],
])("two slips, with %j as %j, open no bracket that spoils the lines after them", (good, bad) => {
  const text = 'def f(a, b=[1,\n  2]):\n  if a:\n    return "s"\n  else:\n    b.c()\n';
  const { errors } = repair(python, text + text.replace(good, bad) + text.repeat(4));
  expect(errors.length).toBeGreaterThan(0);
  expect(errors.filter(({ line }) => line > 13)).toEqual([]);
});

test("a bad name deep in a tree is refused as that, and not for the branches that it does not fit", () => {
  const tree = JSON.parse(
    JSON.stringify(python.parseOrThrow("x = [f(1 - (2 - y))]")).replace('"y"', '"1"'),
  );
  expect(refusal(python, tree)).toEqual({
    message: 'expected name, found "1"',
    path: ["body", 0, "value", "elts", 0, "args", 0, "right", "right", "id"],
  });
});
